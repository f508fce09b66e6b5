import { dispatchGrid, type Grid, type GridResult } from "@penstock/grid-dispatch";
import type { MarketWith } from "@penstock/market-data";
import type { Job, Model } from "../frame/model.js";
import { presentDispatch } from "./page.js";

export const model: Model<Job<Grid, MarketWith<"demand">>, GridResult> = {
  synthetic: () => ({ days: 28, stepMinutes: 30 }),
  solve: ({ scenario, market }, control) => dispatchGrid(scenario, market, control),
  present: (plan, { scenario, market }) => presentDispatch(plan, scenario, market),
};
