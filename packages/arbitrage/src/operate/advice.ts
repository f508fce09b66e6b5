import type { BatteryOptions } from "../battery.js";
import type { AdviceResult } from "./advise-store.js";
import type { FittedPolicy } from "./policy-json.js";

/** A store and where it stands. Give `store`, `policy` or both. */
export interface AdviceRequest {
  /** Its series have a value for each step of the data, or NaN where none is known. It replaces an adaptive
   * policy's store, and gives a baseline its site, windows and warranty. */
  readonly store?: BatteryOptions;
  /** It supplies the earlier prices and loads that it has seen. */
  readonly policy?: FittedPolicy;
  /** The level at `nowMs`. */
  readonly levelMWh: number;
  /** In milliseconds since 1970 UTC. Default: the start of the last step that has a price. */
  readonly nowMs?: number;
  /** The market's true clock, for a policy that was fitted on a fixed offset. */
  readonly zone?: string;
  /** With a warranty: the cycles used so far. This year's include today's. Default: none, and the year's share so far. */
  readonly cyclesToday?: number;
  readonly cyclesThisYear?: number;
  /** With a peak charge: the month's highest import so far. Default 0. */
  readonly peakMW?: number;
  /** In an auction: the level that today's accepted bids will leave at midnight. */
  readonly midnightMWh?: number;
}

/** Some steps of a plan. */
export interface PlannedSteps {
  startMs: Float64Array;
  hours: Float64Array;
  /** The market's: known, or else expected. */
  price: Float64Array;
  powerMW: Float64Array;
  /** At the end of the step. */
  levelMWh: Float64Array;
  /** With reserves: the amount of each. */
  reserves?: { name: string; heldMW: Float64Array }[];
}

/** What to do for the rest of the present step, and after it. */
export interface AssetAdvice extends AdviceResult {
  /** With a site: what the meter should show in this step. Positive is export. */
  gridMW?: number;
  /** From now to the end of the known prices. */
  plan: PlannedSteps;
  /** In an auction: tomorrow's bids. */
  auction?: PlannedSteps;
  /** The policy with the data taken in, ready to save. */
  policy: FittedPolicy;
}
