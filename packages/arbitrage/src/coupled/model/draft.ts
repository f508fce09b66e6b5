// What the families of constraints share while they write some steps of a problem into a programme.
import type { Programme, Term } from "@penstock/programme";
import type { Problem } from "../../problem/problem.js";
import type { Cap, Coupling, Reserve, Span } from "../coupling.js";

/** Detail that most steps do without, and get once a solution shows that they need it. A programme is valid without it. */
export interface Detail {
  /** 1 where a whole number chooses between charging and discharging. */
  readonly choosesDirection: Uint8Array;
  /** By step, the grid powers at which the price impact is exact. */
  readonly tangentsMW: Map<number, number[]>;
}

/** A problem in all its parts. */
export interface Model {
  readonly problem: Problem;
  readonly coupling: Coupling;
  readonly detail: Detail;
}

/** The columns of one step. */
export interface Step {
  readonly t: number;
  readonly charge: number;
  readonly discharge: number;
  /** The levels at its two ends. */
  readonly before: number;
  readonly after: number;
  /** The amount of each reserve. Steps of one block share a column. */
  readonly held: readonly number[];
  /** These add up to the grid power. */
  readonly grid: readonly Term[];
  /** 1 to charge, 0 to discharge. */
  isCharging?: number;
  /** Where exporting pays more than importing costs: the export, and 1 to allow it. */
  side?: { readonly exported: number; readonly isExporting: number };
}

export interface Draft extends Model, Span {
  readonly programme: Programme;
  readonly steps: readonly Step[];
  /** The caps on cycles so far, and their rows. */
  readonly caps: { readonly cap: Cap; readonly row: number }[];
}

export function atMost({ programme }: Draft, limit: number, ...terms: Term[]): void {
  programme.addRow(-Infinity, terms, limit);
}

export function atLeast({ programme }: Draft, limit: number, ...terms: Term[]): void {
  programme.addRow(limit, terms, Infinity);
}

export function times(factor: number, terms: readonly Term[]): Term[] {
  return terms.map(([column, coefficient]) => [column, factor * coefficient]);
}

export function sumOf(terms: readonly Term[], values: Float64Array): number {
  return terms.reduce((sum, [column, coefficient]) => sum + coefficient * values[column], 0);
}

/** A step's reserves, each times its weight. Those of no weight are left out. */
export function heldTerms({ coupling }: Draft, { held }: Step, weigh: (reserve: Reserve) => number): Term[] {
  return coupling.reserves.map((reserve, k): Term => [held[k], weigh(reserve)]).filter(([, weight]) => weight !== 0);
}

export function stepsIn({ steps, from }: Draft, span: Span): Step[] {
  return steps.slice(Math.max(span.from - from, 0), Math.max(span.to - from, 0));
}
