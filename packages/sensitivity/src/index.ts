export { type ControlSurface, controlSurface, type SurfaceOptions } from "./control-surface.js";
export { marchThresholds } from "./march-thresholds.js";
export type { FactorModel, FactorValues, SeparableFactor } from "./model.js";
export type { PathOptions, ThresholdColumns } from "./path.js";
export type { Thresholds } from "./solve-directly.js";
export { type SlopeOptions, type ThresholdSlopes, thresholdSlopes } from "./threshold-slopes.js";
export { type TracedThresholds, traceThresholds } from "./trace-thresholds.js";
