import { TILE } from "../kernel/kernel.js";
import type { Range } from "../maps/machine-map.js";
import type { CutBox } from "./cut-boxes.js";
import type { Lattice, Moves } from "./lattice.js";

/** Where a table lies in the kernel's memory, and which nodes it can hold. */
export interface TablePlace {
  readonly memory: Float64Array;
  readonly at: number;
  /** A multiple of the group size. */
  readonly firstNode: number;
  /** A group of `TILE · 2^sharing` nodes is stored as one tile. Above 0, all its nodes have the same powers. */
  readonly sharing: number;
}

/** Writes the powers of the nodes from `from` up to but not including `to`, which are whole groups. */
export type Filler = (table: PowerTable, from: number, to: number) => void;

/** The power of each move of one machine from each node, in MW. Nodes are filled in when they are first needed. */
export class PowerTable {
  readonly groupSize: number;
  /** Moves that are offered beside those of the table. Only a bound has any. */
  readonly cutBoxes: CutBox[] = [];
  /** The ends of the envelope's pressure ratios, by flow. */
  private readonly ratios = new Map<number, Range>();
  private filledFrom = 0;
  private filledTo = 0;

  /** @param lean +1 if errors in the powers must be upward, and −1 if downward. Only a bound cares. */
  constructor(
    readonly lattice: Lattice,
    readonly moves: Moves,
    readonly lean: 1 | -1,
    readonly place: TablePlace,
    private readonly filler: Filler,
  ) {
    this.groupSize = TILE << place.sharing;
  }

  /** Makes sure that the nodes from `low` to `high` are filled in. */
  cover(low: number, high: number): void {
    if (low >= this.filledFrom && high < this.filledTo) return;
    const from = low & -this.groupSize;
    const to = (high & -this.groupSize) + this.groupSize;
    if (this.filledFrom === this.filledTo) this.filledFrom = this.filledTo = from;
    if (from < this.filledFrom) this.fill(from, this.filledFrom);
    if (to > this.filledTo) this.fill(this.filledTo, to);
    this.filledFrom = Math.min(this.filledFrom, from);
    this.filledTo = Math.max(this.filledTo, to);
  }

  /** The place of a node's first move. Its others follow, `TILE` apart. */
  indexOf(node: number): number {
    const { at, firstNode, sharing } = this.place;
    return at + (((node - firstNode) >> 4) >> sharing) * this.moves.count * TILE + (node & (TILE - 1));
  }

  /** Sets the power of a move from a node, and from any nodes that share with it. */
  set(node: number, move: number, power: number): void {
    const { memory, sharing } = this.place;
    if (sharing === 0) memory[this.indexOf(node) + move * TILE] = power;
    else {
      const at = this.indexOf(node & -TILE) + move * TILE;
      memory.fill(power, at, at + TILE);
    }
  }

  get(node: number, move: number): number {
    return this.place.memory[this.indexOf(node) + move * TILE];
  }

  /** The map's `ratioRange`, remembered. */
  ratioRange(flowKgS: number): Range {
    const range = this.ratios.get(flowKgS) ?? this.moves.machine.map.ratioRange(flowKgS);
    this.ratios.set(flowKgS, range);
    return range;
  }

  /** How many neighbouring nodes to treat at once, so that the cavern's range has about `pieces` such runs. */
  runLength(pieces: number): number {
    if (this.place.sharing > 0) return this.groupSize;
    const nodes = (this.lattice.highest - this.lattice.lowest) / pieces;
    return Math.min(TILE, 2 ** Math.floor(Math.log2(Math.max(nodes, 1))));
  }

  private fill(from: number, to: number): void {
    this.place.memory.fill(Number.NaN, this.indexOf(from), this.indexOf(to));
    this.filler(this, from, to);
  }
}
