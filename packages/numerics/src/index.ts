export { clamp } from "./clamp.js";
export { ConvergenceError, InfeasibleError, InputError, PenstockError } from "./errors.js";
export { findMinimum } from "./find-minimum.js";
export { findRoot } from "./find-root.js";
export { gaussJacobi, gaussLegendre, type QuadratureRule } from "./gauss-jacobi.js";
export { parseOptions } from "./parse-options.js";
export { checkpoint, controlForPart, type RunControl } from "./run-control.js";
export { checkSeries, type PriceSeries } from "./series.js";
export { suggestName } from "./suggest-name.js";
