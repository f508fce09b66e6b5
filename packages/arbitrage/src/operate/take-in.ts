// Advice is made from one record of steps: those that a policy has seen, and then the data's.
import { InputError } from "@penstock/numerics";
import { LearningPolicy, withoutSeries } from "../adaptive/adaptive-policy.js";
import { MarketRecord } from "../adaptive/market-record.js";
import type { Battery } from "../battery.js";
import { checkMarket, copySteps, demandColumnsOf, knownSteps, observationAt } from "../policy/market-series.js";
import type { MarketSeries, Observation } from "../policy/policy.js";
import { mapSeries, varyingSiteKey } from "../trading/store-series.js";
import { catchUp } from "./catch-up.js";

/** The steps of some data up to its last price, as they could be known. */
export function pricedPart(data: MarketSeries): MarketSeries {
  let count = data?.price?.length;
  while (count > 1 && Number.isNaN(data.price[count - 1])) count--;
  const priced = count < data?.price?.length ? { ...copySteps(data, 0, count), known: data.known } : data;
  return knownSteps(priced, checkMarket(priced) - 1);
}

/** Whether a series is only marked, as a policy keeps it. */
const isMarked = (series: unknown): boolean => series?.constructor === Object && Object.keys(series).length === 0;

/** A store whose series are checked to be lists with a number or NaN for each of `count` steps. */
export function withPartSeries(store: Battery, count: number): Battery {
  return mapSeries(store, (series, key) => {
    if (isMarked(series)) return series;
    const values = series as ArrayLike<unknown>;
    const isUsable = (value: unknown): boolean => typeof value === "number" && !(Math.abs(value) > 1e15);
    if (values.length === count && Array.from(values).every(isUsable)) return Float64Array.from(values as number[]);
    throw new InputError(`${key} must be a list of ${count} numbers, one for each step, with NaN where none is known.`);
  });
}

/**
 * The policy after the data, and what is amiss with that. Without a `store` the policy itself takes the data in. With
 * one, the data's steps replace those that it has seen from the first reading of the meter on.
 */
export function takeIn(
  saved: LearningPolicy | undefined,
  store: Battery | undefined,
  data: MarketSeries,
): { policy: LearningPolicy; warnings: string[] } {
  if (saved && !store) return { policy: saved, warnings: catchUp(saved, data) };
  const battery = store as Battery;
  const reading = (name: "load" | "generation", t: number): number => {
    const series = battery.site?.[name] ?? 0;
    return typeof series === "number" ? series : ((series as Float64Array)[t] ?? NaN);
  };
  const isMetered = (t: number): boolean =>
    varyingSiteKey(battery) !== undefined && !Number.isNaN(reading("load", t) + reading("generation", t));
  const stepAt = (t: number): Observation => ({
    ...observationAt(data, t),
    ...(isMetered(t) && { loadMW: reading("load", t), generationMW: reading("generation", t) }),
  });
  const steps = Array.from(data.startMs);
  const fromMs = steps.find((_, t) => isMetered(t)) ?? Infinity;
  const keptCount = saved?.record.startMs.filter((ms) => ms < fromMs).length ?? 0;
  const record =
    saved?.record.copy(saved.zone, keptCount) ?? new MarketRecord(data.zone ?? "UTC", demandColumnsOf(data));
  const policy = new LearningPolicy(withoutSeries(battery), record, saved?.slotMinutes ?? 60);
  if (keptCount > 0) return { policy, warnings: catchUp(policy, data, stepAt) };
  for (const t of steps.keys()) policy.observe(stepAt(t));
  return { policy, warnings: [] };
}
