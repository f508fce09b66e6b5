export { adaptToPrices } from "./calibration/adapt-to-prices.js";
export { fitPriceProcess, type PriceProcessFit, type PriceProcessFitOptions } from "./calibration/fit-price-process.js";
export type { CalibrationPeriod, DatedPrices } from "./calibration/period-means.js";
export type { PlanCosts } from "./evaluate-plan.js";
export type { FirstOrderSolution } from "./first-order.js";
export { measureProsumers } from "./measure-prosumers.js";
export type { PriceRegime, ProsumerConstants } from "./model.js";
export { type PlanOptions, type ProsumerOptions, type Prosumers, prosumerSchema } from "./schema.js";
export type { SideConditions } from "./side-conditions.js";
export {
  type ProsumerSimulationOptions,
  type ProsumerSimulationResult,
  simulateProsumers,
} from "./simulate-prosumers.js";
export { type ProsumerOptimum, type ProsumerResult, solveProsumers } from "./solve-prosumers.js";
export type { WaitingTime } from "./waiting-time.js";
