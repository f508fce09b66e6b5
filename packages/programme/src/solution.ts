/** Which columns and rows of a linear optimum are on a bound, in HiGHS's codes. */
export interface Basis {
  readonly columns: Int8Array;
  readonly rows: Int8Array;
}

/** When a solve may stop, and how HiGHS goes about it. */
export interface SolveSettings {
  /** The time limit. There is none by default. */
  readonly seconds?: number;
  /** The search for whole numbers stops once its bound is within this share of its cost. The default is 1e-4. */
  readonly gap?: number;
  /** It also stops once its bound is within this much of its cost. */
  readonly costGap?: number;
  /** Lets whole columns take any value between their bounds. */
  readonly relaxed?: boolean;
  /** The usual size of the other columns, if it is far from 1. HiGHS's tolerances then apply in this unit. */
  readonly unit?: number;
  /** Where a linear solve starts. It may lack the last rows; with any other difference in size it is ignored. */
  readonly basis?: Basis;
  /** Any other options, by their names in HiGHS. Those on costs apply after the largest cost is scaled to 100. */
  readonly options?: Readonly<Record<string, boolean | number | string>>;
}

/** What a solve found. */
export interface Solution {
  /** A solve is `stopped` by a limit, or when HiGHS gives up. */
  readonly status: "optimal" | "infeasible" | "unbounded" | "stopped";
  /** The best feasible point, by column, if one was found. */
  readonly values?: Float64Array;
  /** The cost of that point, or Infinity without one. */
  readonly cost: number;
  /** No point costs less than this. It is −Infinity if nothing was proved. */
  readonly bound: number;
  /** By row, what the cost gains as the row's bounds rise by 1. Only an optimum without whole numbers has them. */
  readonly rowPrices?: Float64Array;
  /** The same for each column's bounds. */
  readonly columnPrices?: Float64Array;
  /** From which a similar programme is solved sooner. It comes with the prices. */
  readonly basis?: Basis;
}
