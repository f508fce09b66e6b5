export type { WaveletStop } from "./adapt-grid.js";
export type { WaveletCoefficient } from "./grid/analysis.js";
export type { ProblemMode, ProblemState, ProblemStep, ProblemStepOutcome, SchedulingProblem } from "./problem.js";
export {
  type ProblemSteps,
  scheduleByWavelets,
  type WaveletControl,
  type WaveletIterate,
  type WaveletResult,
} from "./schedule-by-wavelets.js";
export {
  schedulePlantByWavelets,
  type WaveletPlantIterate,
  type WaveletPlantSchedule,
} from "./schedule-plant-by-wavelets.js";
export type { WaveletOptions } from "./settings.js";
