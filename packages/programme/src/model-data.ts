import type { HessianInput, ModelData } from "highs";
import type { Programme } from "./programme.js";

/** HiGHS's tolerances are absolute, so the largest cost is scaled to this. */
const LARGEST_COST = 100;

/** Breaking a row by 1 costs this many times as much as all columns together. */
const BREACH_PENALTY = 100;

/** A programme in HiGHS's form, and the cost that HiGHS sees as 1. */
export function modelData(programme: Programme): { data: ModelData; costUnit: number } {
  const { columns, rows } = programme;
  const largest = columns.cost.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0) || LARGEST_COST;
  const colCost = new Float64Array(columns.cost).map((cost) => LARGEST_COST * (cost / largest));
  const penalty = BREACH_PENALTY * (1 + LARGEST_COST * (programme.totalCost() / largest));
  for (const column of columns.breaches) colCost[column] = penalty;
  const integrality = new Int32Array(colCost.length);
  for (const column of columns.whole) integrality[column] = 1;

  const costUnit = largest / LARGEST_COST;
  const size = { numCols: colCost.length, numRows: rows.lower.length };
  const data: ModelData = {
    ...size,
    colCost,
    colLower: columns.lower,
    colUpper: columns.upper,
    rowLower: rows.lower,
    rowUpper: rows.upper,
    matrix: { format: "csr", ...size, starts: rows.starts, indices: rows.indices, values: rows.values },
    integrality: programme.isMixed() ? integrality : undefined,
    hessian: columns.squareCost.size > 0 ? diagonalHessian(programme, costUnit) : undefined,
  };
  return { data, costUnit };
}

function diagonalHessian({ columns: { cost, squareCost } }: Programme, costUnit: number): HessianInput {
  const indices = [...cost.keys()];
  const values = indices.map((column) => (2 * (squareCost.get(column) ?? 0)) / costUnit);
  return { format: "triangular", dimension: cost.length, starts: [...indices, cost.length], indices, values };
}
