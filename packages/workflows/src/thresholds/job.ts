import { excessDemand, type Market } from "@penstock/market-data";
import {
  adaptToSeries,
  type Switching,
  type SwitchingResult,
  type SwitchingSeries,
  solveSwitching,
} from "@penstock/switching-control";
import type { Job, Model } from "../frame/model.js";
import { presentThresholds } from "./page.js";

function seriesOf(market: Market): SwitchingSeries {
  const { hours, startMs, price } = market;
  return { hours, startMs, price, x: excessDemand(market) };
}

export const model: Model<Job<Switching>, SwitchingResult> = {
  synthetic: ({ process, price }) =>
    process.kind === "data" || process.kind === "fitted-ou" || price.kind === "fitted" ? { days: 365 } : null,
  adaptToData: (stated, market) => adaptToSeries(stated, seriesOf(market)),
  solve: ({ scenario, market }, control) => solveSwitching(scenario, market ? seriesOf(market) : undefined, control),
  present: (result, { scenario, market }) => presentThresholds(result, scenario, market),
};
