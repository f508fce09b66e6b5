import type { HessianInput, ModelData } from "highs";
import type { Programme } from "./programme.js";
import type { SolveSettings } from "./solution.js";

/** HiGHS's tolerances are absolute, so the largest cost is scaled to this. */
const LARGEST_COST = 100;

/** Breaking a row by 1 costs this many times as much as all columns together. */
const BREACH_PENALTY = 100;

/** A programme in HiGHS's form, and what HiGHS sees as 1: of the cost, of every row, and of each column. */
export interface Scaled {
  readonly data: ModelData;
  readonly costUnit: number;
  readonly rowUnit: number;
  readonly columnUnits: Float64Array;
}

export function modelData(programme: Programme, { unit = 1, relaxed = false }: SolveSettings): Scaled {
  const { columns, rows } = programme;
  const size = { numCols: columns.cost.length, numRows: rows.lower.length };
  const columnUnits = new Float64Array(size.numCols).fill(unit);
  const integrality = new Int32Array(size.numCols);
  for (const column of columns.whole) columnUnits[column] = integrality[column] = 1;

  const costs = columnUnits.map((each, j) => columns.cost[j] * each);
  const largest = costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0) || LARGEST_COST;
  const colCost = costs.map((cost) => LARGEST_COST * (cost / largest));
  const penalty = BREACH_PENALTY * (1 + LARGEST_COST * ((unit * programme.totalCost()) / largest));
  for (const column of columns.breaches) colCost[column] = penalty;

  const costUnit = largest / LARGEST_COST;
  const values = new Float64Array(rows.values).map((value, i) => value * (columnUnits[rows.indices[i]] / unit));
  const data: ModelData = {
    ...size,
    colCost,
    colLower: columnUnits.map((each, j) => columns.lower[j] / each),
    colUpper: columnUnits.map((each, j) => columns.upper[j] / each),
    rowLower: new Float64Array(rows.lower).map((bound) => bound / unit),
    rowUpper: new Float64Array(rows.upper).map((bound) => bound / unit),
    matrix: {
      format: "csr",
      ...size,
      starts: new Int32Array(rows.starts),
      indices: new Int32Array(rows.indices),
      values,
    },
    integrality: programme.isMixed() && !relaxed ? integrality : undefined,
    hessian: columns.squareCost.size > 0 ? diagonalHessian(programme, costUnit / unit ** 2) : undefined,
  };
  return { data, costUnit, rowUnit: unit, columnUnits };
}

function diagonalHessian({ columns: { cost, squareCost } }: Programme, costUnit: number): HessianInput {
  const indices = [...cost.keys()];
  const values = indices.map((column) => (2 * (squareCost.get(column) ?? 0)) / costUnit);
  return { format: "triangular", dimension: cost.length, starts: [...indices, cost.length], indices, values };
}
