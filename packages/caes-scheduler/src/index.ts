export { type CertifiedPlantSchedule, certifyPlant } from "./certify-plant.js";
export type { KernelName } from "./kernel/kernel.js";
export type { LatticeControl } from "./lattice/problem.js";
export * from "./maps/index.js";
export { examplePlant, huntorfSizedPlant } from "./plant/built-in.js";
export { type PlantPlan, type PlantSteps, replayPlant } from "./plant/replay.js";
export { type Plant, type PlantOptions, plantSchema } from "./plant/schema.js";
export { type PlantSchedule, schedulePlant } from "./schedule-plant.js";
export * from "./wavelet/index.js";
