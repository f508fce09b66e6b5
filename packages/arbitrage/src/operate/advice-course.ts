// Lays advice out as the first step of a backtest: the record's steps, and some days more on which nothing is known.
import { localClock } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import type { MarketRecord } from "../adaptive/market-record.js";
import type { Battery } from "../battery.js";
import { HOUR_MS, isoInstant } from "../policy/market-series.js";
import type { MarketSeries } from "../policy/policy.js";
import { resolveProblem } from "../problem/resolve-problem.js";
import { hasLivePrices } from "../trading/best-trader.js";
import { levelCorridor } from "../trading/corridor.js";
import type { Course } from "../trading/course.js";
import { followedPrices, isSiteKey, mapSeries, varyingSiteKey } from "../trading/store-series.js";
import { withUsualValues } from "./usual-values.js";

/** A plan looks this far beyond the known prices, or beyond the end of tomorrow. */
const HOURS_AHEAD = 48;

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
  const warnings: string[] = [];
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
  const latest = record.loadMW.findLastIndex((load, t) => load !== null && t <= oldest + first);
  if (varyingSiteKey(store) && latest < oldest + first - 1) {
    warnings.push(
      `The site's last reading is of ${isoInstant(record.startMs[latest])}, so its load and generation are taken to be the usual ones since.`,
    );
  }

  const { day } = localClock(market.startMs, market.zone);
  const tomorrow = [1, 2].map((days) => day.findIndex((date) => date >= day[first] + days)) as [number, number];
  const followed = [store.tariff?.import, store.tariff?.export].map((_, side) =>
    followedPrices(side ? series.tariff?.export : series.tariff?.import, market.price),
  );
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
    isLive,
    rounds: () => [round].values(),
    knownTo,
    tomorrow,
    warnings,
  };
}

/** The record's steps from `oldest` on, and then steps like its last, without prices. */
function continued(record: MarketRecord, oldest: number, nowMs: number): Course["market"] {
  const [startMs, hours, price] = [record.startMs, record.hours, record.price].map((column) => column.slice(oldest));
  const stepMs = Math.round((hours.at(-1) as number) * HOUR_MS);
  const endMs = (startMs.at(-1) as number) + stepMs;
  const untilMs = Math.max(endMs, nowMs + 49 * HOUR_MS) + HOURS_AHEAD * HOUR_MS + 3 * stepMs;
  if ((untilMs - endMs) / stepMs > 200_000) {
    throw new InputError(`The data ends at ${isoInstant(endMs)}, long before ${isoInstant(nowMs)}. Give newer data.`);
  }
  for (let ms = endMs; ms < untilMs; ms += stepMs) {
    startMs.push(ms);
    hours.push(stepMs / HOUR_MS);
    price.push(NaN);
  }
  return {
    startMs: Float64Array.from(startMs),
    hours: Float64Array.from(hours),
    price: Float64Array.from(price),
    zone: record.zone,
  };
}

/** A series of prices on the data's steps, laid on the course's. Before its first value, the market's or that stands in. */
function onSteps(
  market: Course["market"],
  data: MarketSeries,
  values: Float64Array,
  key: string,
  first: number,
): Float64Array {
  let step = 0;
  const laid = market.startMs.map((ms) => {
    while (data.startMs[step + 1] <= ms) step++;
    const isInside = ms >= data.startMs[step] && ms < data.startMs[step] + data.hours[step] * HOUR_MS - 1;
    return isInside ? values[step] : NaN;
  });
  const lastGiven = laid.findLastIndex((value) => !Number.isNaN(value));
  if (key === "trading.forecast") {
    for (const t of laid.keys()) if (Number.isNaN(laid[t])) laid[t] = market.price[t];
    if (laid.findIndex(Number.isNaN) > lastGiven) return laid;
  }
  if (lastGiven < 0)
    throw new InputError(
      `${key} has no value at or around ${isoInstant(market.startMs[first])}. Give it recent prices.`,
    );
  return withUsualValues(market, (t) => laid[t]).fill(NaN, lastGiven + 1);
}
