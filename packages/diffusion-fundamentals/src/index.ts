export { type BootstrapOptions, type BootstrapResult, bootstrapSeries, type Resample } from "./bootstrap-series.js";
export {
  type EstimatedFundamentals,
  type EstimateFundamentalsOptions,
  estimateFundamentals,
  estimatorSchema,
} from "./estimate-fundamentals.js";
export { type ExactFundamentalsOptions, exactFundamentals } from "./exact-fundamentals.js";
export {
  fitOrnsteinUhlenbeck,
  type OrnsteinUhlenbeckFit,
  type OrnsteinUhlenbeckFitOptions,
} from "./fit-ornstein-uhlenbeck.js";
export {
  discountToLevel,
  type Fundamentals,
  type FundamentalValues,
  type Interval,
  logWronskian,
} from "./fundamentals.js";
export {
  type OrnsteinUhlenbeck,
  type OrnsteinUhlenbeckOptions,
  ornsteinUhlenbeckSchema,
  type Process,
  type ProcessOptions,
  processSchema,
} from "./process.js";
export type { DiffusionSeries } from "./series.js";
export { type DiffusionSimulationOptions, simulateDiffusion } from "./simulate-diffusion.js";
export { type SolveFundamentalsOptions, solveFundamentals } from "./solve-fundamentals.js";
