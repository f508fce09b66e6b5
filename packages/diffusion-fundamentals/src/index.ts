export { type BootstrapOptions, type BootstrapResult, bootstrapSeries, type Resample } from "./bootstrap-series.js";
export {
  type EstimatedFundamentals,
  type EstimateOptions,
  estimateFundamentals,
  estimatorSchema,
} from "./estimate-fundamentals.js";
export { type ExactOptions, exactFundamentals } from "./exact-fundamentals.js";
export { type FitOptions, fitOrnsteinUhlenbeck, type OrnsteinUhlenbeckFit } from "./fit-ornstein-uhlenbeck.js";
export {
  discountToLevel,
  type Fundamentals,
  type FundamentalValues,
  type Interval,
  logWronskian,
} from "./fundamentals.js";
export { type OrnsteinUhlenbeck, ornsteinUhlenbeckSchema, type ProcessOptions, processSchema } from "./process.js";
export type { DiffusionSeries } from "./series.js";
export { type SimulationOptions, simulateDiffusion } from "./simulate-diffusion.js";
export { type EquationOptions, solveFundamentals } from "./solve-fundamentals.js";
