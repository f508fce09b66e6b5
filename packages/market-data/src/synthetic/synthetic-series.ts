import type { Market } from "../market.js";
import { reservePrices } from "./reserve-prices.js";
import { householdProfile, solarProfile } from "./site-profiles.js";

/** The made-up series that a scenario can name as `{synthetic: NAME}`. Each gives a value for each of a market's steps. */
export const SYNTHETIC_SERIES: Readonly<Record<string, (market: Market) => Float64Array>> = {
  household: householdProfile,
  /** 6 kW of panels. */
  rooftop: (market) => solarProfile(market).map((power) => 0.006 * power),
  /** 1 MW of panels. */
  solar: solarProfile,
  containment: reservePrices(9, 12, 0.2, 0.11),
  "restoration-up": reservePrices(6, 19, 0.5, 0.23),
  "restoration-down": reservePrices(5, 13, 0.6, 0.37),
};
