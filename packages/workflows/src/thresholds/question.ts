import { MARKET_FILES, type ModelQuestion } from "../frame/definition.js";
import { switchingKind } from "./kind.js";

export const thresholds: ModelQuestion = {
  name: "thresholds",
  place: 4,
  summary: "the levels of excess demand at which to charge and discharge, and what they are worth",
  examples: [
    "thresholds --set coupling=independent --set temperature.celsius=5",
    "thresholds --scenario merit-order --set slices=10",
    "thresholds demand-and-price/ --set slices=1 --set process.estimator=hitting-times",
  ],
  kinds: [switchingKind],
  options: [],
  data: { ...MARKET_FILES, required: ["demand"], optional: ["price", "wind", "solar"] },
  sweeps: true,
  load: () => import("./job.js"),
};
