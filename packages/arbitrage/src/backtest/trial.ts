import type { Battery } from "../battery.js";
import type { MarketSeries } from "../policy/policy.js";

/** The lowest and highest level allowed after each step, MWh. */
export interface Corridor {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** The period in which policies trade. */
export interface Trial {
  readonly battery: Battery;
  readonly market: MarketSeries;
  readonly corridor: Corridor;
}
