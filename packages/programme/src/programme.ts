/** A column's index, and its coefficient in a row. */
export type Term = readonly [column: number, coefficient: number];

/** What a column has beside its bounds. */
export interface ColumnOptions {
  /** The cost of one unit. */
  readonly cost?: number;
  /** The cost of its square. Squares cannot be mixed with whole numbers. */
  readonly squareCost?: number;
  /** Whether it must be a whole number. */
  readonly whole?: boolean;
  /** Its value in the point from which the search for whole numbers starts. Once one column has it, the others' is 0. */
  readonly start?: number;
}

/** A sparse linear, mixed-integer or separable quadratic programme to minimise, built a column and a row at a time. */
export class Programme {
  /** The columns so far. Few have the last four properties, so those list the columns that do. */
  readonly columns = {
    lower: [] as number[],
    upper: [] as number[],
    cost: [] as number[],
    squareCost: new Map<number, number>(),
    start: new Map<number, number>(),
    whole: [] as number[],
    breaches: [] as number[],
  };

  /** The rows so far, compressed: row i has the `indices` and `values` from `starts[i]` up to `starts[i + 1]`. */
  readonly rows = {
    lower: [] as number[],
    upper: [] as number[],
    starts: [0],
    indices: [] as number[],
    values: [] as number[],
  };

  /** Adds an unknown between two bounds, either of which may be infinite, and returns its index. */
  addColumn(lower: number, upper: number, { cost = 0, squareCost, whole, start }: ColumnOptions = {}): number {
    const { columns } = this;
    const column = columns.cost.push(cost) - 1;
    columns.lower.push(lower);
    columns.upper.push(upper);
    if (squareCost) columns.squareCost.set(column, squareCost);
    if (start !== undefined) columns.start.set(column, start);
    if (whole) columns.whole.push(column);
    return column;
  }

  /** Adds to the cost of one unit of a column. */
  addCost(column: number, cost: number): void {
    this.columns.cost[column] += cost;
  }

  /**
   * Adds `lower ≤ Σ terms ≤ upper`, in which no column may appear twice, and returns its index. An elastic row may be
   * broken, at a penalty that outweighs every cost and is left out of the solution's.
   */
  addRow(lower: number, terms: readonly Term[], upper: number, elastic = false): number {
    const { rows } = this;
    const slack = (elastic ? [1, -1] : []).map((sign): Term => [this.addColumn(0, Infinity), sign]);
    for (const [column] of slack) this.columns.breaches.push(column);
    for (const [column, coefficient] of elastic ? [...terms, ...slack] : terms) {
      if (coefficient === 0) continue;
      rows.indices.push(column);
      rows.values.push(coefficient);
    }
    rows.starts.push(rows.indices.length);
    rows.lower.push(lower);
    return rows.upper.push(upper) - 1;
  }

  /** Whether any column must be a whole number. */
  isMixed(): boolean {
    return this.columns.whole.length > 0;
  }

  /** The sizes of all costs so far, added up. */
  totalCost(): number {
    return this.columns.cost.reduce((sum, cost) => sum + Math.abs(cost), 0);
  }

  /** A column's bounds. */
  bounds(column: number): [lower: number, upper: number] {
    return [this.columns.lower[column], this.columns.upper[column]];
  }

  /** Replaces a column's bounds. */
  setBounds(column: number, lower: number, upper: number): void {
    this.columns.lower[column] = lower;
    this.columns.upper[column] = upper;
  }

  /** The least that the terms can add up to within their columns' bounds. */
  least(terms: readonly Term[]): number {
    const { lower, upper } = this.columns;
    return terms.reduce((sum, [column, a]) => sum + a * (a > 0 ? lower[column] : upper[column]), 0);
  }
}
