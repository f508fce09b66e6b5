export { type Highs, loadHighs, supplyHighs } from "./load-highs.js";
export { type ColumnOptions, Programme, type Term } from "./programme.js";
export type { Basis, Solution, SolveSettings } from "./solution.js";
