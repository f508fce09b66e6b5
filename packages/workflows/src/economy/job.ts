import { type Economy, type EconomyResult, solveEconomy } from "@penstock/collocation";
import type { Job, Model } from "../frame/model.js";
import { presentEconomy } from "./page.js";

export const model: Model<Job<Economy, null>, EconomyResult> = {
  solve: ({ scenario }, control) => solveEconomy(scenario, control),
  present: (result, { scenario }) => presentEconomy(result, scenario),
};
