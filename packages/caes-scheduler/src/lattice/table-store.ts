import { TILE } from "../kernel/kernel.js";
import type { Lattice } from "./lattice.js";
import { KEPT_LENGTHS, MOST_POWERS } from "./limits.js";
import { type Filler, PowerTable } from "./power-table.js";

interface Slot {
  readonly at: number;
  hours: number;
  /** By machine, and then by lean. */
  tables: (PowerTable | undefined)[];
}

/** The power tables of a pass: one for each machine and step length, and for a bound one for each lean too. */
export class TableStore {
  /** How many numbers the tables need at the start of the kernel's memory. */
  readonly size: number;
  private readonly slots = new Map<number, Slot>();
  private readonly spare: Slot;
  /** Most steps are as long as the one before, and need no look-up. */
  private latest: Slot;
  private readonly leans: number;
  private readonly sharing: number;
  private readonly firstNode: number;
  private readonly tiles: number;

  constructor(
    private readonly lattice: Lattice,
    { lowest, highest }: { lowest: number; highest: number },
    private readonly filler: Filler,
  ) {
    const { lengths } = lattice.problem;
    const counts = lengths.map(({ hours }) => this.moveCount(hours));
    const kept = counts.slice(0, KEPT_LENGTHS);
    const spareCount = counts.slice(KEPT_LENGTHS).reduce((a, b) => Math.max(a, b), 0);
    const powers = (highest - lowest + 1) * kept.reduce((a, b) => a + b, spareCount);
    this.sharing = Math.max(0, Math.ceil(Math.log2(powers / MOST_POWERS)));
    const groupSize = TILE << this.sharing;
    this.firstNode = lowest & -groupSize;
    this.tiles = Math.floor((highest - this.firstNode) / groupSize) + 1;
    this.leans = lattice.rounding === "outward" ? 2 : 1;
    const sizePerMove = this.tiles * TILE * this.leans;
    let at = 0;
    kept.forEach((count, i) => {
      this.slots.set(lengths[i].hours, { at, hours: lengths[i].hours, tables: [] });
      at += count * sizePerMove;
    });
    this.spare = { at, hours: 0, tables: [] };
    this.latest = this.spare;
    this.size = at + spareCount * sizePerMove;
  }

  /** @param machine 0 for the compressor and 1 for the turbine. */
  table(memory: Float64Array, machine: number, hours: number, gain: number): PowerTable {
    if (this.latest.hours !== hours) this.latest = this.slots.get(hours) ?? this.spare;
    const slot = this.latest;
    if (slot.hours !== hours) {
      slot.hours = hours;
      slot.tables = [];
    }
    const downward = this.leans === 2 && gain < 0 ? 1 : 0;
    slot.tables[2 * machine + downward] ??= this.create(memory, slot, machine, downward);
    return slot.tables[2 * machine + downward] as PowerTable;
  }

  private create(memory: Float64Array, slot: Slot, machine: number, downward: number): PowerTable {
    const { lattice, firstNode, sharing } = this;
    const moves = lattice.moves(lattice.problem.machines[machine], slot.hours);
    const all = this.moveCount(slot.hours);
    const at = slot.at + (downward * all + machine * (all - moves.count)) * this.tiles * TILE;
    return new PowerTable(lattice, moves, downward ? -1 : 1, { memory, at, firstNode, sharing }, this.filler);
  }

  private moveCount(hours: number): number {
    return this.lattice.problem.machines.reduce((sum, machine) => sum + this.lattice.moves(machine, hours).count, 0);
  }
}
