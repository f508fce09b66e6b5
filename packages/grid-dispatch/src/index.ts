export { dispatchGrid } from "./dispatch-grid.js";
export type { GridSeries } from "./problem.js";
export type { GridResult, GridSteps, GridTotals } from "./result.js";
export { type Grid, type GridOptions, gridSchema } from "./schema.js";
