import { clamp } from "@penstock/numerics";
import { TILE } from "../kernel/kernel.js";
import { PRESSURE_SLACK } from "../plant/replay.js";
import { runningFlow } from "../plant/running-flow.js";
import { type Moves, nodesOf } from "./lattice.js";
import { gainOf } from "./problem.js";
import type { Recursion } from "./recursion.js";
import type { Snapshots } from "./snapshots.js";

/**
 * Goes forward from the start, making in each step the move that the values favour. Ties go to idling. It follows the
 * plant's true pressure, which strays from the nodes only where the lattice has rounded a move to the nearest.
 */
export class Walker {
  readonly flowKgS: Float64Array;
  /** In nodes. */
  private position = 0;
  /** 0 when off, 1 when compressing and 2 when generating. */
  private mode = 0;

  constructor(private readonly recursion: Recursion) {
    this.flowKgS = new Float64Array(recursion.lattice.problem.hours.length);
  }

  /** The nearest node in the window of time `t`, which must be the present. */
  node(t: number): number {
    const { low, high } = this.recursion.windows;
    return clamp(Math.round(this.position), low[t], high[t]) | 0;
  }

  /** Whether the plant may stop where it is. */
  get isHome(): boolean {
    const { problem, spacingBar } = this.recursion.lattice;
    return (
      problem.plant.scenario.end === "free" || Math.abs(this.position) * Math.max(spacingBar, 0.01) < PRESSURE_SLACK / 2
    );
  }

  /** Takes step `t`, given the values at its end in snapshot `i`. */
  step(t: number, snapshots: Snapshots, i: number): void {
    const { recursion } = this;
    const { values } = snapshots;
    const node = this.node(t);
    const low = recursion.windows.low[t + 1];
    const high = recursion.windows.high[t + 1];
    let best = node >= low && node <= high ? values[snapshots.origin(i, 0) + node] : -Infinity;
    let bestMode = 0;
    let bestFlow = 0;
    let bestShift = 0;
    for (let mode = 1; mode <= 2; mode++) {
      const table = recursion.table(mode - 1, t);
      const { moves } = table;
      const { memory } = table.place;
      const gain = gainOf(recursion.lattice.problem, moves.machine, t);
      const powers = table.indexOf(node);
      const after = snapshots.origin(i, mode);
      let top = -Infinity;
      let topNode = 0;
      for (let move = 0; move < moves.count; move++) {
        const to = node + nodesOf(moves, move);
        if (to < low || to > high) continue;
        const total = gain * memory[powers + move * TILE] + values[after + to];
        if (total > top) {
          top = total;
          topNode = to;
        }
      }
      if (mode !== this.mode) top -= moves.machine.startCost;
      if (!(top > best)) continue;
      const flow = this.flowToward(topNode, moves);
      if (Number.isNaN(flow)) continue;
      best = top;
      bestMode = mode;
      bestFlow = runningFlow(recursion.lattice.problem.plant, moves.machine, flow);
      bestShift = (-moves.machine.sign * flow) / moves.flowPerNode;
    }
    this.flowKgS[t] = bestFlow;
    this.position += bestShift;
    this.mode = bestMode;
  }

  /** The flow that comes nearest to a node, or NaN if it breaks a limit. */
  private flowToward(node: number, { machine, flowPerNode }: Moves): number {
    const { lattice } = this.recursion;
    const { minBar, maxBar } = lattice.problem.plant.scenario.cavern;
    const flow = clamp(machine.sign * (this.position - node) * flowPerNode, machine.minKgS, machine.maxKgS);
    const bar = lattice.barAt(this.position - (machine.sign * flow) / flowPerNode);
    const fits = Math.abs(bar - clamp(bar, minBar, maxBar)) < PRESSURE_SLACK / 2;
    return fits && machine.canRun(flow, lattice.barAt(this.position)) ? flow : Number.NaN;
  }
}
