import { expectedPrices, type RoundPrices, type TradingRound } from "@penstock/forecast";
import type { Battery } from "../../battery.js";
import type { Problem } from "../../problem/problem.js";
import { resolveProblem } from "../../problem/resolve-problem.js";
import type { Course } from "../course.js";
import { isSiteKey, mapSeries } from "../store-series.js";

/** How a trader forecasts one series. */
export type PriceForecast = typeof expectedPrices;

/**
 * Resolves each round's steps, up to its horizon, at the prices that a trader expects. The site's series are left at
 * zero, since they are no part of the timetable.
 *
 * @param own The user's forecast of the market's price.
 */
export function roundProblems(
  { battery, market, problem }: Course,
  forecast: PriceForecast = expectedPrices,
  own?: Float64Array,
): (round: TradingRound) => Problem {
  const marketPrices = forecast(market, market.price, own);
  const others = new Map<string, RoundPrices>();
  return (round) => {
    const { from, horizon } = round;
    const expected: Battery = mapSeries({ ...battery, trading: undefined }, (series, key) => {
      if (isSiteKey(key)) return 0;
      if (!others.has(key)) others.set(key, forecast(market, series as Float64Array));
      return (others.get(key) as RoundPrices)(round);
    });
    const steps = { startMs: market.startMs.subarray(from, horizon), hours: problem.hours.subarray(from, horizon) };
    return resolveProblem(expected, { ...steps, zone: market.zone, price: marketPrices(round) });
  };
}
