import type { Basis, Highs, Programme, Solution, SolveSettings } from "@penstock/programme";
import type { Span } from "../coupling.js";
import type { Model } from "../model/draft.js";
import type { Stretch } from "../model/stretch.js";

/** A problem, and what the search for its plan works with. */
export interface Task extends Model {
  readonly highs: Highs;
  /** The size of the store's power, by which rounding is judged. */
  readonly unitMW: number;
  /** The price on each MWh taken from the store, for each year with a cap. */
  readonly cyclePrices: number[];
  /** The profit of some steps that earn `value`: that, and the bill that they would have without a store. */
  profitOf(span: Span, value: number): number;
  /** How far from the best a plan for some steps may be, if they earn `value`. */
  tolerance(span: Span, value: number): number;
  secondsLeft(): number;
}

/** Where two parts meet. */
export interface Seam {
  readonly at: number;
  /** What passes from one to the other: see `Stretch.entry`. */
  readonly state: readonly number[];
  /** What the later part pays the earlier one for a unit of each. */
  readonly prices: readonly number[];
}

/** A feasible plan for some steps. */
export interface Piece extends Span {
  readonly value: number;
  readonly powerMW: Float64Array;
  readonly levelMWh: Float64Array;
  readonly marginalValuePerMWh: Float64Array;
  readonly heldMW: Float64Array[];
}

/** Some steps between two seams, and what is known of them so far. */
export interface Part extends Span {
  readonly entry: Seam;
  readonly exit: Seam;
  /** Nothing earns more here, counting the prices on its seams and on cycles. */
  bound: number;
  /** What it earns between the seams' states, if a step may be shared between directions. */
  relaxedValue: number;
  /** What its plan, or else its relaxation, takes from the store in each year with a cap. */
  takenMWh: number[];
  /** Its plan, if it has one. */
  pieces: Piece[];
  /** Of its last relaxation, from which the next starts. */
  basis?: Basis;
}

export function total<Each>(list: readonly Each[], sumOf: (each: Each, i: number) => number): number {
  return list.reduce((sum, each, i) => sum + sumOf(each, i), 0);
}

export function planValue({ pieces }: Part): number {
  return pieces.length > 0 ? total(pieces, ({ value }) => value) : -Infinity;
}

/** The part of a basis that belongs to the first stretch of its programme. */
export function ownBasis({ size }: Stretch, basis?: Basis): Basis | undefined {
  return basis && { columns: basis.columns.subarray(0, size.columns), rows: basis.rows.subarray(0, size.rows) };
}

/** Tuned. Neither presolve nor scaling is worth its time here. */
const LINEAR_OPTIONS = {
  presolve: "off",
  simplex_scale_strategy: 0,
  primal_feasibility_tolerance: 1e-9,
  simplex_dual_edge_weight_strategy: 1,
};

export function solveRelaxed({ highs, unitMW }: Task, programme: Programme, settings: SolveSettings = {}): Solution {
  const relaxed = { relaxed: true, unit: unitMW };
  const solution = highs.solve(programme, { ...relaxed, options: LINEAR_OPTIONS, ...settings });
  // HiGHS's own defaults get through the few on which it gives up.
  return solution.status === "stopped" ? highs.solve(programme, relaxed) : solution;
}
