import type { Clocks } from "./parse-stamps.js";

/** Each row's time as the file writes it, before any zone is applied. */
export interface WallTimes extends Clocks {
  /** The date's midnight, as if in UTC. A row has no time if this or `timeMs` is NaN. */
  dayMs: Float64Array;
  marks: "start" | "end";
  /** Whether `marks` rests on nothing but custom. */
  isMarkAssumed?: boolean;
  /** The length that the file gives each step, NaN where it gives none. */
  lengthMs?: Float64Array;
  /** For numbered hours or periods, which may count the time since midnight and not follow the clock. */
  numbering?: "hours" | "periods";
  /** The rows are a typical year's, and were given a stand-in year. */
  isTypical?: boolean;
}
