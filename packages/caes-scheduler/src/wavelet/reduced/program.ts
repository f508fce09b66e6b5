import { ConvergenceError } from "@penstock/numerics";
import type { Highs } from "highs";

/** A column's index, and its coefficient in a row. */
export type Term = readonly [column: number, coefficient: number];

/** HiGHS's tolerances are absolute, so the largest cost is scaled to this. */
const LARGEST_COST = 100;

/** Breaking a row by 1 costs this many times as much as all columns together. */
const BREACH_PENALTY = 100;

const LINEAR_OPTIONS = { presolve: "off", primal_feasibility_tolerance: 1e-10 };

/** Tuned for many small programmes. A limit on nodes, unlike one on time, gives the same answer on every run. */
const MIXED_OPTIONS = {
  mip_max_nodes: 100,
  mip_pscost_minreliable: 0,
  mip_detect_symmetry: false,
  mip_allow_restart: false,
  mip_allow_cut_separation_at_nodes: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/** A mixed-integer linear programme to minimise, built a column and a row at a time. */
export class Program {
  private readonly cost: number[] = [];
  private readonly colLower: number[] = [];
  private readonly colUpper: number[] = [];
  private readonly integrality: number[] = [];
  private readonly start: number[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly starts: number[] = [0];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];
  private readonly breaches: number[] = [];

  /** `start` is its value in the point from which the search for whole numbers starts. */
  addColumn(lower: number, upper: number, { whole = false, start = 0 } = {}): number {
    this.start.push(start);
    this.colLower.push(lower);
    this.colUpper.push(upper);
    this.integrality.push(whole ? 1 : 0);
    return this.cost.push(0) - 1;
  }

  addCost(column: number, cost: number): void {
    this.cost[column] += cost;
  }

  /** Adds `lower ≤ Σ terms ≤ upper`. An elastic row may be broken, at a penalty that outweighs every cost. */
  addRow(lower: number, terms: readonly Term[], upper: number, elastic = false): void {
    const slack = (elastic ? [1, -1] : []).map((sign): Term => [this.addColumn(0, Infinity), sign]);
    for (const [column] of slack) this.breaches.push(column);
    for (const [column, coefficient] of [...terms, ...slack]) {
      if (coefficient === 0) continue;
      this.indices.push(column);
      this.values.push(coefficient);
    }
    this.starts.push(this.indices.length);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
  }

  /** The sizes of all costs so far, added up. */
  totalCost(): number {
    return this.cost.reduce((sum, cost) => sum + Math.abs(cost), 0);
  }

  bounds(column: number): [lower: number, upper: number] {
    return [this.colLower[column], this.colUpper[column]];
  }

  /** The least that the terms can add up to within their columns' bounds. */
  least(terms: readonly Term[]): number {
    return terms.reduce((sum, [column, a]) => sum + a * (a > 0 ? this.colLower[column] : this.colUpper[column]), 0);
  }

  /** The best point found, or undefined if there is none or the time ran out first. */
  solve(highs: Highs, seconds: number, gap: number): { values: Float64Array; cost: number } | undefined {
    const largest = this.cost.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0) || 1;
    const colCost = Float64Array.from(this.cost, (cost) => LARGEST_COST * (cost / largest));
    const penalty = BREACH_PENALTY * (1 + LARGEST_COST * (this.totalCost() / largest));
    for (const column of this.breaches) colCost[column] = penalty;
    const { colLower, colUpper, rowLower, rowUpper, starts, indices, values } = this;
    const size = { numCols: colLower.length, numRows: rowLower.length };
    const isMixed = this.integrality.includes(1);
    const matrix = { format: "csr", ...size, starts, indices, values } as const;
    const integrality = isMixed ? Int32Array.from(this.integrality) : undefined;
    const model = highs.createModel();
    try {
      model.options.set({ output_flag: false, time_limit: seconds, mip_rel_gap: gap });
      model.options.set(isMixed ? MIXED_OPTIONS : LINEAR_OPTIONS);
      model.passModel({ ...size, colCost, colLower, colUpper, rowLower, rowUpper, matrix, integrality });
      if (isMixed) model.setSolution({ colValue: this.start });
      model.run();
      if (model.info.get("primal_solution_status") !== highs.constants.solutionStatus.feasible) return undefined;
      const { colValue } = model.getSolution();
      return { values: colValue, cost: this.cost.reduce((sum, cost, j) => sum + cost * colValue[j], 0) };
    } catch (error) {
      if (!(error instanceof highs.errors.HighsError)) throw error;
      throw new ConvergenceError(
        `HiGHS could not take the problem's linear model (${error.message}). Its numbers differ too much in size; ` +
          "check that one step cannot change a store by many times its capacity.",
      );
    } finally {
      model.dispose();
    }
  }
}
