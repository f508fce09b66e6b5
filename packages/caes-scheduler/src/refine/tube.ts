// Dynamic programming in a narrow tube around a path, with its on and off decisions fixed. The tube's walls are
// the exact limits where those are nearer than its radius, and values are interpolated between a few nodes across it.
// So a run can take its exact least or greatest flow, which no lattice offers in general.
import { clamp } from "@penstock/numerics";
import type { PlantModel } from "../plant/plant.js";
import { FlowRoom } from "./flow-room.js";
import { flowBetween, type Path, type Run } from "./runs.js";

/** Across the tube: a wall, halfway, the path, halfway, a wall. */
const NODES = 5;

export class Tube {
  /** For each time, the nodes' pressures above the start pressure, in rising order, and their values. */
  private readonly nodes: Float64Array;
  private readonly values: Float64Array;
  private readonly room: FlowRoom;
  private readonly startBar: number;
  /** Where the move that `bestFrom` last chose ends. */
  private landing = 0;

  constructor(
    private readonly plant: PlantModel,
    private readonly runs: readonly Run[],
  ) {
    this.nodes = new Float64Array(NODES * (runs.length + 1));
    this.values = new Float64Array(NODES * (runs.length + 1));
    this.room = new FlowRoom(plant.turbine);
    this.startBar = plant.scenario.cavern.startBar;
  }

  /** A path within `radiusBar` of a feasible one. It is nearly always feasible and better, but is not checked. */
  propose(path: Path, radiusBar: number): Path {
    const { runs, nodes, values, room, startBar } = this;
    const last = runs.length;
    const endRadius = this.plant.scenario.end === "free" ? radiusBar : 0;
    this.placeNodes(last, path[last], path[last] - endRadius, path[last] + endRadius);
    for (let i = last - 1; i >= 0; i--) {
      this.aim(i, path, radiusBar);
      const low = this.wall(i, path[i] - radiusBar, -1);
      const high = this.wall(i, path[i] + radiusBar, 1);
      this.placeNodes(i, path[i], low, high);
      for (let k = NODES * i; k < NODES * (i + 1); k++) {
        values[k] = k > NODES * i && nodes[k] === nodes[k - 1] ? values[k - 1] : this.bestFrom(i, nodes[k]);
      }
    }
    const proposed = path.slice();
    for (let i = 0; i < last; i++) {
      const from = proposed[i];
      this.aim(i, path, radiusBar);
      if (this.bestFrom(i, from) === -Infinity) continue;
      const { machine, barPerFlow } = runs[i];
      const flow = clamp((this.landing - from) / barPerFlow, machine.minKgS, machine.maxKgS);
      proposed[i + 1] = from + room.settle(flow, startBar + from) * barPerFlow;
    }
    return proposed;
  }

  private aim(i: number, path: Path, radiusBar: number): void {
    const run = this.runs[i];
    this.room.aim(run.machine, flowBetween(run, path[i], path[i + 1]), (2 * radiusBar) / Math.abs(run.barPerFlow));
  }

  /** Draws a wall in, on the side given by `side`, until run `i` can get from it into the tube beyond. */
  private wall(i: number, widest: number, side: 1 | -1): number {
    const { room } = this;
    const { barPerFlow } = this.runs[i];
    const beyond = this.nodes[NODES * (i + 1) + (side > 0 ? NODES - 1 : 0)];
    let wall = widest;
    // The flows depend on the pressure only through the envelope, and weakly, so this settles at once.
    for (let pass = 0; pass < 3 && room.at(this.startBar + wall); pass++) {
      const farthest = beyond - (side * barPerFlow > 0 ? room.least : room.most) * barPerFlow;
      const drawn = side > 0 ? Math.min(widest, farthest) : Math.max(widest, farthest);
      if (drawn === wall) break;
      wall = drawn;
    }
    return wall;
  }

  private placeNodes(i: number, middle: number, low: number, high: number): void {
    const { minBar, maxBar } = this.plant.scenario.cavern;
    const bottom = Math.min(middle, Math.max(low, minBar - this.startBar));
    const top = Math.max(middle, Math.min(high, maxBar - this.startBar));
    const at = NODES * i;
    this.nodes[at] = bottom;
    this.nodes[at + 1] = (bottom + middle) / 2;
    this.nodes[at + 2] = middle;
    this.nodes[at + 3] = (middle + top) / 2;
    this.nodes[at + 4] = top;
  }

  /** The value of the best move of run `i` from a pressure: to a node, or at the least or greatest flow. */
  private bestFrom(i: number, from: number): number {
    const { nodes, values, room } = this;
    const { machine, gain, barPerFlow } = this.runs[i];
    const bar = this.startBar + from;
    if (!room.at(bar)) return -Infinity;
    const first = NODES * (i + 1);
    const last = first + NODES - 1;
    const low = from + (barPerFlow > 0 ? room.least : room.most) * barPerFlow;
    const high = from + (barPerFlow > 0 ? room.most : room.least) * barPerFlow;
    let best = -Infinity;
    let tried = Number.NaN;
    for (let k = first; k <= last; k++) {
      // A node out of reach stands for the nearest pressure within reach. That may lie a little beyond a wall.
      const to = clamp(nodes[k], low, high);
      if (to === tried) continue;
      tried = to;
      const value = to === nodes[k] ? values[k] : this.valueAt(first, to);
      const total = gain * machine.powerMW((to - from) / barPerFlow, bar) + value;
      if (total > best) {
        best = total;
        this.landing = to;
      }
    }
    return best;
  }

  /** Interpolates the values of the nodes from `first` on, which are level beyond the walls. */
  private valueAt(first: number, at: number): number {
    const { nodes, values } = this;
    if (at <= nodes[first]) return values[first];
    for (let k = first + 1; k < first + NODES; k++) {
      if (at >= nodes[k]) continue;
      const share = (at - nodes[k - 1]) / (nodes[k] - nodes[k - 1]);
      return share === 0 ? values[k - 1] : (1 - share) * values[k - 1] + share * values[k];
    }
    return values[first + NODES - 1];
  }
}
