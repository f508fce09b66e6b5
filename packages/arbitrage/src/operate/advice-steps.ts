// The steps that advice is planned on, which run past the data, and a scenario's prices on them.
import { isoInstant } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import type { MarketRecord } from "../adaptive/market-record.js";
import { HOUR_MS } from "../policy/market-series.js";
import type { MarketSeries } from "../policy/policy.js";
import type { Course } from "../trading/course.js";
import { withUsualValues } from "./usual-values.js";

/** A plan looks this far beyond the known prices, or beyond the end of tomorrow. */
const HOURS_AHEAD = 48;

/** The record's steps from `oldest` on, and then steps like its last, without prices. */
export function continued(record: MarketRecord, oldest: number, nowMs: number): Course["market"] {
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
export function onSteps(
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

export function noPriceFor(nowMs: number, { startMs, hours }: MarketSeries): InputError {
  const last = startMs.length - 1;
  const span = `${isoInstant(startMs[0])} to ${isoInstant(startMs[last] + Math.round(hours[last] * HOUR_MS))}`;
  return new InputError(
    `There is no price for now, ${isoInstant(nowMs)}, among those from ${span}. Give data that includes it.`,
  );
}
