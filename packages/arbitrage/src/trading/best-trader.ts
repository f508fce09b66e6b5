import type { Battery } from "../battery.js";
import type { MarketSeries } from "../policy/policy.js";
import type { Course, Trader } from "./course.js";
import { roundTrader } from "./rounds/round-trader.js";
import { SpreadTrader } from "./spread/spread-trader.js";
import { followedPrices, varyingSiteKey } from "./store-series.js";

/** Whether any price that the store pays or earns is unknown until its step starts. */
export function hasLivePrices({ trading, tariff }: Battery): boolean {
  const follows = [tariff?.import, tariff?.export].some((side) => followedPrices(side, new Float64Array(0)));
  return follows && (trading?.timing ?? "live") === "live";
}

/** The user's forecast, if the timing has a use for one. */
export function ownForecast({
  battery: { trading },
  market,
}: {
  battery: Battery;
  market: Pick<MarketSeries, "hours">;
}): Float64Array | undefined {
  const forecast = trading?.timing === "auction" ? trading.forecast : undefined;
  return typeof forecast === "number"
    ? new Float64Array(market.hours.length).fill(forecast)
    : (forecast as Float64Array | undefined);
}

/** Penstock's best way through a course. */
export function bestTrader(course: Course): Trader {
  const isUncertain = course.isLive || varyingSiteKey(course.battery) !== undefined;
  return isUncertain ? new SpreadTrader(course) : roundTrader(course, undefined, ownForecast(course));
}
