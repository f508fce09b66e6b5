export { type ExactOptions, exactFundamentals } from "./exact-fundamentals.js";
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
