// Stochastic dynamic programming over stage, market state and level. With V concave in the level, its slope m (the
// marginal value of stored energy) obeys a recursion of its own, with no search over actions. In a stage whose price
// makes a stored MWh cost `buy` and earn `sell`, and in which the level can rise by c or fall by d,
//
//   m(e) ← min(m(e), max(buy, m(e + c)))   where charging pays,
//   m(e) ← max(m(e), min(sell, m(e − d)))  where discharging pays,
//
// and then m is averaged over the stage's states, given the state before. m is constant within each of CELLS equal
// bands of level. A move that is not a whole number of bands mixes its two neighbours, which is the exact band mean.
import { CENTRAL_STATE, type Outlook, STATES } from "@penstock/forecast";
import { clamp } from "@penstock/numerics";
import type { Battery } from "../../battery.js";

export const CELLS = 24;

/** Finds the marginal value of stored energy in each band of level, from the bottom up. */
export class Planner {
  /** For each stage, the marginal values after it if it ends in the central state. Set by `solve`. */
  readonly afterStage: Float64Array[];
  private readonly values = new Float64Array(STATES * CELLS);
  private readonly traded = new Float64Array(STATES * CELLS);
  private readonly bandMWh: number;

  constructor(
    private readonly battery: Battery,
    private readonly stageHours: readonly number[],
  ) {
    this.afterStage = stageHours.map(() => new Float64Array(CELLS));
    this.bandMWh = bandMWhOf(battery);
  }

  /** The marginal values before the first stage, given those after the last. */
  solve({ prices, models }: Outlook, atEnd: Float64Array): Float64Array {
    const { battery, values, stageHours, bandMWh } = this;
    for (let state = 0; state < STATES; state++) values.set(atEnd, state * CELLS);
    for (let k = stageHours.length - 1; k >= 0; k--) {
      const after = this.afterStage[k];
      for (let j = 0; j < CELLS; j++) after[j] = values[CENTRAL_STATE * CELLS + j];
      const rise = Math.min(CELLS, (battery.chargeMW * stageHours[k] * battery.chargeEfficiency) / bandMWh);
      const fall = Math.min(CELLS, (battery.dischargeMW * stageHours[k]) / battery.dischargeEfficiency / bandMWh);
      this.trade(prices, k, rise, fall);
      if (battery.selfDischargePerHour > 0) this.leak((1 - battery.selfDischargePerHour) ** stageHours[k]);
      average(models[k].transitions, this.traded, values);
    }
    return values.slice(CENTRAL_STATE * CELLS, (CENTRAL_STATE + 1) * CELLS);
  }

  /** Sets `traded` to the marginal values before a stage's trade. `rise` and `fall` are in bands. */
  private trade(prices: Float64Array, stage: number, rise: number, fall: number): void {
    const { values, traded } = this;
    const { chargeEfficiency, dischargeEfficiency, wearCostPerMWh } = this.battery;
    const [up, down] = [rise | 0, fall | 0];
    const [upPart, downPart] = [rise - up, fall - down];
    for (let state = 0; state < STATES; state++) {
      const price = prices[stage * STATES + state];
      const buy = price / chargeEfficiency;
      // Far below zero a sale beats a purchase, and V is not concave. The plan forgoes that gain from cycling.
      const sell = Math.min(buy, (price - wearCostPerMWh) * dischargeEfficiency);
      const bottom = state * CELLS;
      const top = bottom + CELLS;
      for (let j = bottom; j < top; j++) {
        let value = values[j];
        if (value > buy) {
          const near = j + up < top && values[j + up] > buy ? values[j + up] : buy;
          const far = j + up + 1 < top && values[j + up + 1] > buy ? values[j + up + 1] : buy;
          value = near + upPart * (far - near);
        } else if (value < sell) {
          const near = j - down >= bottom && values[j - down] < sell ? values[j - down] : sell;
          const far = j - down > bottom && values[j - down - 1] < sell ? values[j - down - 1] : sell;
          value = near + downPart * (far - near);
        }
        traded[j] = value;
      }
    }
  }

  /** Self-discharge comes before the trade: m(e) ← kept · m(kept · e). */
  private leak(kept: number): void {
    const { traded } = this;
    const floor = this.battery.minMWh / this.bandMWh;
    for (let j = CELLS - 1; j >= 0; j--) {
      const place = clamp(kept * (floor + j + 0.5) - floor - 0.5, 0, j);
      const below = place | 0;
      const above = Math.min(below + 1, j);
      for (let row = 0; row < traded.length; row += CELLS) {
        traded[row + j] = kept * (traded[row + below] + (place - below) * (traded[row + above] - traded[row + below]));
      }
    }
  }
}

/** The height of a band of level. It is positive even for a store with no room. */
export function bandMWhOf({ energyMWh, minMWh }: Battery): number {
  return Math.max(energyMWh - minMWh, 1e-14 * energyMWh) / CELLS;
}

/** out = chances × values. This is the hottest loop, so its nine states are written out. */
function average(chances: Float64Array, values: Float64Array, out: Float64Array): void {
  for (let row = 0; row < STATES; row++) {
    const at = row * STATES;
    const c0 = chances[at];
    const c1 = chances[at + 1];
    const c2 = chances[at + 2];
    const c3 = chances[at + 3];
    const c4 = chances[at + 4];
    const c5 = chances[at + 5];
    const c6 = chances[at + 6];
    const c7 = chances[at + 7];
    const c8 = chances[at + 8];
    for (let j = 0; j < CELLS; j++) {
      const low = c0 * values[j] + c1 * values[CELLS + j] + c2 * values[2 * CELLS + j];
      const middle = c3 * values[3 * CELLS + j] + c4 * values[4 * CELLS + j] + c5 * values[5 * CELLS + j];
      const high = c6 * values[6 * CELLS + j] + c7 * values[7 * CELLS + j] + c8 * values[8 * CELLS + j];
      out[row * CELLS + j] = low + middle + high;
    }
  }
}
