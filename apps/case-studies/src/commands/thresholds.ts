import { excessDemand, type Market } from "@penstock/market-data";
import {
  adaptToSeries,
  type Switching,
  type SwitchingResult,
  type SwitchingSeries,
  solveSwitching,
} from "@penstock/switching-control";
import type { Job } from "../frame/model.js";
import { modelCommand } from "../frame/model-command.js";
import { switchingKind } from "../kinds/switching.js";
import { presentThresholds } from "../pages/thresholds.js";

function seriesOf(market: Market): SwitchingSeries {
  const { hours, startMs, price } = market;
  return { hours, startMs, price, x: excessDemand(market) };
}

export const thresholdsCommand = modelCommand<Job<Switching>, SwitchingResult>({
  name: "thresholds",
  summary: "the levels of excess demand at which to charge and discharge, and what they are worth",
  examples: [
    "thresholds --set coupling=independent --set temperature.celsius=5",
    "thresholds --scenario merit-order --set slices=10",
    "thresholds demand-and-price/ --set slices=1 --set process.estimator=hitting-times",
  ],
  kinds: [switchingKind],
  data: {
    required: ["demand"],
    optional: ["price", "wind", "solar"],
    synthetic: ({ process, price }) =>
      process.kind === "data" || process.kind === "fitted-ou" || price.kind === "fitted" ? { days: 365 } : null,
  },
  adaptToData: (stated, market) => adaptToSeries(stated, seriesOf(market)),
  solve: ({ scenario, market }, control) => solveSwitching(scenario, market ? seriesOf(market) : undefined, control),
  present: (result, { scenario, market }) => presentThresholds(result, scenario, market),
});
