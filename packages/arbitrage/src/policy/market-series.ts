import { isoInstant } from "@penstock/market-data";
import { checkSeries, InputError } from "@penstock/numerics";
import type { MarketSeries, Observation } from "./policy.js";

export const HOUR_MS = 3_600_000;
export const MINUTES_PER_DAY = 1440;
/** Ten years of one-minute steps. */
const MOST_STEPS = 5_300_000;
/** Far above any market's price or demand, and low enough that no sum of squares overflows. */
export const LARGEST_VALUE = 1e15;

export const DEMAND_COLUMNS = ["demandMW", "windMW", "solarMW"] as const;
/** A column that enters excess demand, which is demand less wind and solar, in MW. */
export type DemandColumn = (typeof DEMAND_COLUMNS)[number];

/** Checks a series and returns its length. */
export function checkMarket(market: MarketSeries): number {
  if (market?.price?.length > MOST_STEPS) {
    throw new InputError(`The data has ${market.price.length} steps, and the limit is ${MOST_STEPS}; use less of it.`);
  }
  const given = DEMAND_COLUMNS.filter((name) => market?.[name]).map((name) => [name, market[name]]);
  const { startMs, hours, price } = market ?? {};
  const count = checkSeries({ price, hours, startMs, ...Object.fromEntries(given) });
  for (let t = 0; t < count; t++) checkObservation(observationAt(market, t), t > 0 ? startMs[t - 1] : -Infinity);
  return count;
}

/** Checks a series that a policy is to learn from, and returns its length in hours. */
export function checkHistory(history: MarketSeries): number {
  checkMarket(history);
  const hours = totalHours(history.hours);
  if (hours > 24 - 1e-6) return hours;
  throw new InputError(
    `A policy needs at least 24 hours of history, but has ${+hours.toPrecision(3)}; give it more data before it trades.`,
  );
}

/** Checks one step, which must start after `previousMs`. */
export function checkObservation(now: Observation, previousMs: number): void {
  if (!(Math.abs(now?.startMs) < 8e15)) {
    throw new InputError(`startMs must be milliseconds since 1970, but is ${now?.startMs}.`);
  }
  if (now.startMs <= previousMs)
    refuse(now, `follows the one at ${isoInstant(previousMs)}; give steps in order of time`);
  if (!(now.hours > 0 && now.hours <= 8784))
    refuse(now, `must last between 0 and 8784 hours, but has hours ${now.hours}`);
  checkValue(now, "price", now.price);
  if (now.demandMW !== undefined) checkValue(now, "demandMW", now.demandMW);
  if (now.windMW !== undefined) checkValue(now, "windMW", now.windMW);
  if (now.solarMW !== undefined) checkValue(now, "solarMW", now.solarMW);
}

function checkValue(now: Observation, name: string, value: unknown): void {
  if (typeof value === "number" && Math.abs(value) <= LARGEST_VALUE) return;
  refuse(now, `has ${name} ${value}; it must be a number within ±${LARGEST_VALUE.toExponential()}`);
}

function refuse({ startMs }: Observation, fault: string): never {
  throw new InputError(`The step at ${isoInstant(startMs)} ${fault}.`);
}

const VALUE_COLUMNS = ["price", ...DEMAND_COLUMNS] as const;

export function observationAt(market: MarketSeries, t: number): Observation {
  return {
    startMs: market.startMs[t],
    hours: market.hours[t],
    price: market.price[t],
    demandMW: market.demandMW?.[t],
    windMW: market.windMW?.[t],
    solarMW: market.solarMW?.[t],
  };
}

/** A copy of some steps. It shares no memory with the market, so the other steps cannot be reached through it. */
export function copySteps(market: MarketSeries, from: number, to: number): MarketSeries & Columns {
  const copy = (column: ArrayLike<number>): Float64Array => {
    const values = new Float64Array(to - from);
    for (let t = from; t < to; t++) values[t - from] = column[t];
    return values;
  };
  const given = DEMAND_COLUMNS.flatMap((name) => (market[name] ? [[name, copy(market[name])]] : []));
  return {
    startMs: copy(market.startMs),
    hours: copy(market.hours),
    price: copy(market.price),
    zone: market.zone ?? "UTC",
    ...Object.fromEntries(given),
  };
}

/**
 * A copy of a market as it could be known when each step started. Where nothing was known yet, the history takes the
 * true values. A power that is still unknown at step `first` is left out.
 */
export function knownSteps(market: MarketSeries, first: number): MarketSeries & Columns {
  const steps: Record<string, unknown> = { ...market };
  for (const name of VALUE_COLUMNS) {
    const [known, values] = [market.known?.[name], market[name]];
    if (!known || !values) continue;
    const isTooLate = name !== "price" && Number.isNaN(known[first]);
    steps[name] = isTooLate
      ? undefined
      : Float64Array.from(values, (value, t) => (Number.isFinite(known[t]) ? known[t] : value));
  }
  return copySteps(steps as unknown as MarketSeries, 0, market.price.length);
}

type Columns = Record<"startMs" | "hours" | "price", Float64Array> & { zone: string };

/** The columns from which a history's excess demand is made; none if it has no demand. */
export function demandColumnsOf(history: MarketSeries): DemandColumn[] {
  return history.demandMW ? DEMAND_COLUMNS.filter((name) => history[name]) : [];
}

/** Demand less the wind and solar among `columns`, MW. Null if there are no columns, or the step lacks one. */
export function excessDemandOf(now: Observation, columns: readonly DemandColumn[]): number | null {
  let excess = 0;
  for (const name of columns) {
    const value = now[name];
    if (value === undefined) return null;
    excess += name === "demandMW" ? value : -value;
  }
  return columns.length > 0 ? excess : null;
}

function totalHours(hours: ArrayLike<number>): number {
  let total = 0;
  for (let t = 0; t < hours.length; t++) total += hours[t];
  return total;
}
