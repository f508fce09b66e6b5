import type { Market } from "../market.js";
import { householdProfile, solarProfile } from "./site-profiles.js";

/** The made-up series that a scenario can name as `{synthetic: NAME}`. Each gives a value for each of a market's steps. */
export const SYNTHETIC_SERIES: Readonly<Record<string, (market: Market) => Float64Array>> = {
  household: householdProfile,
  /** 6 kW of panels. */
  rooftop: (market) => solarProfile(market).map((power) => 0.006 * power),
  /** 1 MW of panels. */
  solar: solarProfile,
};
