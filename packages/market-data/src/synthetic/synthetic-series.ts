import type { Market } from "../market.js";

/** The made-up series that a scenario can name as `{synthetic: NAME}`. Each gives a value for each of a market's steps. */
export const SYNTHETIC_SERIES: Readonly<Record<string, (market: Market) => Float64Array>> = {};
