// Lays advice out as the first step of a backtest: the record's steps, and some days more on which nothing is known.
import { isoInstant, localClock } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import type { MarketRecord } from "../adaptive/market-record.js";
import type { Battery } from "../battery.js";
import { HOUR_MS } from "../policy/market-series.js";
import type { MarketSeries } from "../policy/policy.js";
import { resolveProblem } from "../problem/resolve-problem.js";
import { hasLivePrices } from "../trading/best-trader.js";
import { levelCorridor } from "../trading/corridor.js";
import type { Course } from "../trading/course.js";
import { followedPrices, isSiteKey, mapSeries, varyingSiteKey } from "../trading/store-series.js";
import { continued, onSteps } from "./advice-steps.js";
import { withUsualValues } from "./usual-values.js";

export interface AdviceCourse extends Course {
  /** The step after the last whose prices are all known. With a fixed tariff, the step after tomorrow. */
  readonly knownTo: number;
  /** The first step of tomorrow and of the day after. */
  readonly tomorrow: readonly [number, number];
  readonly warnings: string[];
}

/** @param store Its series are on the steps of `data`, or are only marked as a policy keeps them. */
export function adviceCourse(
  store: Battery,
  record: MarketRecord,
  data: MarketSeries | undefined,
  nowMs: number,
): AdviceCourse {
  const oldest = varyingSiteKey(store) ? record.loadMW.findIndex((load) => load !== null) : 0;
  if (oldest < 0 || record.startMs[oldest] > nowMs) {
    throw new InputError(
      `${varyingSiteKey(store)} has no value up to ${isoInstant(nowMs)}. Give it the meter's recent readings.`,
    );
  }
  const market = continued(record, oldest, nowMs);
  const first = market.startMs.findLastIndex((ms) => ms <= nowMs);
  const series = mapSeries({ ...store, end: "free" }, (values, key) => {
    if (isSiteKey(key)) {
      const readings = record[key === "site.load" ? "loadMW" : "generationMW"];
      return withUsualValues(market, (t) => (t <= first ? (readings[oldest + t] ?? NaN) : NaN));
    }
    if (data && values instanceof Float64Array) return onSteps(market, data, values, key, first);
    throw new InputError(`A policy does not keep the prices of ${key}. Give the scenario too, with --scenario.`);
  });

  const { day } = localClock(market.startMs, market.zone);
  const tomorrow = [1, 2].map((days) => day.findIndex((date) => date >= day[first] + days)) as [number, number];
  const followed = [series.tariff?.import, series.tariff?.export].map((side) => followedPrices(side, market.price));
  const givenTo = (prices: Float64Array): number => prices.findIndex(Number.isNaN);
  const knownTo = followed.some(Boolean)
    ? Math.min(...followed.map((prices) => (prices ? givenTo(prices) : Infinity)))
    : tomorrow[1];
  if (knownTo <= first) {
    throw new InputError(
      `The prices end at ${isoInstant(market.startMs[knownTo])}, but it is now ${isoInstant(nowMs)}. Give newer prices.`,
    );
  }

  const zeroed = (values: Float64Array): Float64Array => values.map((value) => value || 0);
  const hours = market.hours.with(first, market.hours[first] - (nowMs - market.startMs[first]) / HOUR_MS);
  const problem = resolveProblem(
    mapSeries(series, (values) => zeroed(values as Float64Array)),
    { ...market, hours, price: zeroed(market.price) },
  );
  const horizon = market.hours.length - 1;
  const round = { from: first, to: Math.max(knownTo, tomorrow[1]), known: horizon, horizon };
  const isLive = hasLivePrices(store) && knownTo === first + 1;
  const corridor = levelCorridor(problem, first);
  return {
    battery: series,
    market,
    problem,
    corridor,
    first,
    historyTo: first,
    isLive,
    rounds: () => [round].values(),
    knownTo,
    tomorrow,
    warnings: varyingSiteKey(store) ? meterWarnings(record, oldest, oldest + first, nowMs) : [],
  };
}

/** Whether the meter's readings, from the record's step `oldest` to the `present` one, are too old or too few. */
function meterWarnings(record: MarketRecord, oldest: number, present: number, nowMs: number): string[] {
  const { startMs, hours, loadMW } = record;
  const latest = loadMW.findLastIndex((load, t) => load !== null && t <= present);
  const endMs = startMs[latest] + hours[latest] * HOUR_MS;
  const warnings: string[] = [];
  if (latest < present - 1 && nowMs - endMs > HOUR_MS) {
    warnings.push(
      `The site's last reading is of ${isoInstant(startMs[latest])}, so its load and generation are taken to be the usual ones since.`,
    );
  }
  if (endMs - startMs[oldest] < 24 * HOUR_MS) {
    warnings.push(
      "The site's readings share less than a day with the prices, so its daily pattern is a guess. Give some weeks of both.",
    );
  }
  return warnings;
}
