import type { DataSpan } from "../page/inputs.js";
import type { Point } from "./grid.js";
import type { PointOutcome } from "./solve-point.js";

/** A point once it is solved, or has failed. With `--each`, it has the name and the span of its market. */
export type Outcome = { set: Point; name?: string; data?: DataSpan } & PointOutcome;
