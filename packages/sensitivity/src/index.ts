export { controlSurface, type SurfaceOptions, type SurfaceResult } from "./control-surface.js";
export { marchThresholds } from "./march-thresholds.js";
export type { FactorModel, FactorValues, SeparableFactor } from "./model.js";
export type { ThresholdColumns, TraceOptions } from "./path.js";
export type { Thresholds } from "./solve-directly.js";
export { type SlopeOptions, type SlopeResult, thresholdSlopes } from "./threshold-slopes.js";
export { type TraceResult, traceThresholds } from "./trace-thresholds.js";
