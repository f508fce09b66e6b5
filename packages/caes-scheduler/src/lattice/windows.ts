import type { Range } from "../maps/machine-map.js";
import { type Lattice, longestOf } from "./lattice.js";

/** The pressures to look at, at each time from 0 to the horizon, in bar above the start pressure. */
export type Corridor = (t: number) => Range;

/** For each time from 0 to the horizon, the nodes `low[t]` to `high[t]` that a pass looks at. */
export class Windows {
  readonly low: Int32Array;
  readonly high: Int32Array;
  /** How many nodes the pressure can rise and fall in each step. */
  private readonly rise: Int32Array;
  private readonly fall: Int32Array;

  /**
   * The nodes that can be reached from the start and can reach the end.
   *
   * @param corridor Keeps only those within it, rounded outward.
   */
  constructor(lattice: Lattice, corridor?: Corridor) {
    const { hours, plant } = lattice.problem;
    const steps = hours.length;
    this.rise = new Int32Array(steps);
    this.fall = new Int32Array(steps);
    for (let t = 0; t < steps; t++) {
      const repeats = t > 0 && hours[t] === hours[t - 1];
      this.rise[t] = repeats ? this.rise[t - 1] : longestOf(lattice.moves(plant.compressor, hours[t]));
      this.fall[t] = repeats ? this.fall[t - 1] : longestOf(lattice.moves(plant.turbine, hours[t]));
    }
    const low = new Int32Array(steps + 1).fill(Math.max(lattice.lowest, -(2 ** 30)));
    const high = new Int32Array(steps + 1).fill(Math.min(lattice.highest, 2 ** 30));
    this.low = low;
    this.high = high;
    for (let t = 1; corridor && t <= steps; t++) {
      const bar = corridor(t);
      low[t] = Math.max(low[t], Math.floor(bar.low / lattice.spacingBar));
      high[t] = Math.min(high[t], Math.ceil(bar.high / lattice.spacingBar));
    }
    if (plant.scenario.end === "start") low[steps] = high[steps] = 0;
    for (let t = steps - 1; t >= 0; t--) {
      low[t] = Math.max(low[t], low[t + 1] - this.rise[t]);
      high[t] = Math.min(high[t], high[t + 1] + this.fall[t]);
    }
    this.narrow(0, steps, 0);
  }

  /** Drops the nodes up to time `to` that cannot be reached from `node` at time `from`. */
  narrow(from: number, to: number, node: number): void {
    const { low, high } = this;
    low[from] = Math.max(low[from], node);
    high[from] = Math.min(high[from], node);
    for (let t = from; t < to; t++) {
      low[t + 1] = Math.max(low[t + 1], low[t] - this.fall[t]);
      high[t + 1] = Math.min(high[t + 1], high[t] + this.rise[t]);
    }
  }

  width(t: number): number {
    return this.high[t] - this.low[t] + 1;
  }

  /** The lowest and highest node of any window, the widest window, and whether any is empty. */
  extent(): { lowest: number; highest: number; widest: number; blocked: boolean } {
    let [lowest, highest, widest, blocked] = [0, 0, 0, false];
    for (let t = 0; t < this.low.length; t++) {
      lowest = Math.min(lowest, this.low[t]);
      highest = Math.max(highest, this.high[t]);
      widest = Math.max(widest, this.width(t));
      blocked ||= this.width(t) < 1;
    }
    return { lowest, highest, widest, blocked };
  }
}
