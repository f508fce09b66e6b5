export * from "./maps/index.js";
export { examplePlant, huntorfSizedPlant } from "./plant/built-in.js";
export { type PlantPlan, type PlantSteps, replayPlant } from "./plant/replay.js";
export { type PlantOptions, plantSchema } from "./plant/schema.js";
