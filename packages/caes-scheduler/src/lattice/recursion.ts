// Bellman's recursion on a lattice, one step at a time from the horizon back:
//
//   V(t, node, mode before) = max over idling and each machine's moves of gain·power − start cost + V(t + 1, node′, mode)
import { type Kernel, TILE } from "../kernel/kernel.js";
import { scalarKernel } from "../kernel/scalar.js";
import { simdKernel } from "../kernel/simd.js";
import type { Machine } from "../plant/machine.js";
import { offerCutBoxes } from "./cut-boxes.js";
import { type Lattice, longestOf } from "./lattice.js";
import type { Filler, PowerTable } from "./power-table.js";
import { gainOf } from "./problem.js";
import { TableStore } from "./table-store.js";
import type { Windows } from "./windows.js";

/** The values at one time: three rows, for a plant that was off, compressing and generating, with −∞ around them. */
interface Layer {
  readonly at: number;
  /** The node that lies at `at`. It starts a tile. */
  base: number;
  /** How many numbers from `at` on may be finite. */
  used: number;
}

export class Recursion {
  /** How many rows differ: without start costs, the mode before does not matter. */
  readonly modes: 1 | 3;
  private readonly kernel: Kernel;
  private readonly tables: TableStore;
  private readonly stride: number;
  private now: Layer;
  private spare: Layer;

  constructor(
    readonly lattice: Lattice,
    readonly windows: Windows,
    filler: Filler,
  ) {
    const { machines, lengths, kernel } = lattice.problem;
    const extent = windows.extent();
    // The longest move need not be in the longest step, which may leave a machine no move at all.
    const longestMove = (machine: Machine): number =>
      lengths.reduce((most, { hours }) => Math.max(most, longestOf(lattice.moves(machine, hours))), 0);
    // A window is at most one move from the next, and is read one more move beyond that.
    const reach = machines.reduce((sum, machine) => sum + longestMove(machine) + 1, 0);
    const margin = wholeTiles(reach + 2 * TILE);
    this.modes = machines.some(({ startCost }) => startCost > 0) ? 3 : 1;
    this.tables = new TableStore(lattice, extent, filler);
    this.stride = wholeTiles(extent.widest + TILE) + margin;
    const size = this.tables.size + margin + 6 * this.stride;
    this.kernel = (kernel === "simd" && simdKernel(size)) || scalarKernel(size);
    this.kernel.memory.fill(-Infinity, this.tables.size);
    this.now = { at: this.tables.size + margin, base: 0, used: 0 };
    this.spare = { at: this.now.at + 3 * this.stride, base: 0, used: 0 };
  }

  /** The table that a machine (0 or 1) uses in step `t`, filled in over that step's window. */
  table(machine: number, t: number): PowerTable {
    const { problem } = this.lattice;
    const gain = gainOf(problem, problem.machines[machine], t);
    const table = this.tables.table(this.kernel.memory, machine, problem.hours[t], gain);
    table.cover(this.windows.low[t], this.windows.high[t]);
    return table;
  }

  /** Starts at time `t` from values over its window: `valuesOf(mode)`, or else 0. */
  load(t: number, valuesOf?: (mode: number) => Float64Array): void {
    const { now, kernel, windows } = this;
    now.base = windows.low[t] & -TILE;
    for (let mode = 0; mode < this.modes; mode++) {
      const at = now.at + mode * this.stride + windows.low[t] - now.base;
      if (valuesOf) kernel.memory.set(valuesOf(mode), at);
      else kernel.memory.fill(0, at, at + windows.width(t));
    }
    this.trim(now, t, 0);
  }

  /** Turns the values at time `t + 1` into those at time `t`. */
  stepBack(t: number): void {
    const { now: next, spare: out, kernel, stride } = this;
    const { problem } = this.lattice;
    const { low, high } = this.windows;
    out.base = low[t] & -TILE;
    const nodes = wholeTiles(high[t] + 1 - out.base);
    const idle = next.at + out.base - next.base;
    for (let machine = 0; machine < 2; machine++) {
      const { moves, place, cutBoxes } = this.table(machine, t);
      const row = (machine + 1) * stride;
      const after = idle + (this.modes === 3 ? row : 0);
      const gain = gainOf(problem, moves.machine, t);
      const firstTile = (out.base - place.firstNode) / TILE;
      kernel.bestMoves(
        out.at + row,
        after + moves.first,
        place.at,
        moves.count,
        moves.apart,
        moves.span,
        gain,
        firstTile,
        nodes / TILE,
        place.sharing,
        after - out.base + low[t + 1],
        after - out.base + high[t + 1] + 1,
      );
      if (cutBoxes.length === 0) continue;
      offerCutBoxes(cutBoxes, kernel.memory, out.at + row - out.base, after - out.base, gain, low[t], high[t]);
    }
    kernel.bestModes(out.at, stride, idle, nodes, problem.machines[0].startCost, problem.machines[1].startCost);
    this.trim(out, t, nodes);
    this.now = out;
    this.spare = next;
  }

  /** A view of the present values, those of time `t`, over its window. */
  values(t: number, mode: number): Float64Array {
    const at = this.now.at + mode * this.stride + this.windows.low[t] - this.now.base;
    return this.kernel.memory.subarray(at, at + this.windows.width(t));
  }

  /** Puts −∞ back everywhere outside the window, after `written` numbers were written to each row. */
  private trim(layer: Layer, t: number, written: number): void {
    const { memory } = this.kernel;
    const first = this.windows.low[t] - layer.base;
    const end = this.windows.high[t] + 1 - layer.base;
    const stale = Math.max(layer.used, written);
    for (let mode = 0, at = layer.at; mode < this.modes; mode++, at += this.stride) {
      for (let i = 0; i < first; i++) memory[at + i] = -Infinity;
      for (let i = end; i < stale; i++) memory[at + i] = -Infinity;
    }
    layer.used = end;
  }
}

function wholeTiles(nodes: number): number {
  return (nodes + TILE - 1) & -TILE;
}
