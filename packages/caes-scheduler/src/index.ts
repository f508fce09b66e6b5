export { appraisePlant } from "./appraise-plant.js";
export type { PlantAccount } from "./backtest/account.js";
export {
  backtestPlant,
  type PlantBacktest,
  type PlantBacktestOptions,
  type PlantPolicyAccount,
} from "./backtest/backtest-plant.js";
export type { PlantMarket } from "./backtest/trial.js";
export { type CertifiedPlantSchedule, certifyPlant } from "./certify-plant.js";
export type { KernelName } from "./kernel/kernel.js";
export type { LatticeControl } from "./lattice/problem.js";
export * from "./maps/index.js";
export { examplePlant, huntorfSizedPlant } from "./plant/built-in.js";
export { plantCycles } from "./plant/cycles.js";
export { type PlantPlan, type PlantSteps, replayPlant } from "./plant/replay.js";
export { type Plant, type PlantOptions, plantSchema } from "./plant/schema.js";
export { type PlantSchedule, schedulePlant } from "./schedule-plant.js";
export * from "./wavelet/index.js";
