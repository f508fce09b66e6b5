import { InputError, parseOptions } from "@penstock/numerics";
import * as z from "zod";
import { MAX_STEPS } from "../limits.js";
import { FIELDS, type MarketWith, type Role } from "../market.js";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../time/calendar.js";
import { parseInstant } from "../time/parse-instant.js";
import { startSimulation } from "./simulation.js";

/** The span and step of a synthetic market. */
export interface SyntheticOptions {
  /** A whole number; the same seed gives the same market. Default 1. */
  seed?: number;
  /** The first instant, in ISO form. Default: 2025-01-01, or `days` before `to`. */
  from?: string;
  /** The instant at which the market ends, in ISO form. With `from`, it takes the place of `days`. */
  to?: string;
  /** The length of the market. Default 365. */
  days?: number;
  /** Default 60. */
  stepMinutes?: number;
}

const COLUMNS = Object.values(FIELDS);

/**
 * A made-up market in UTC, for examples and tests. Demand has daily, weekly and seasonal shape, the weather persists
 * for days, and the price follows excess demand, with spikes and negative prices. Demand, wind and solar are on the
 * scale of Great Britain's demand and embedded generation. A longer market begins with the shorter one.
 *
 * @example syntheticMarket({ seed: 7, days: 30, stepMinutes: 5 }).price.length // 8640
 */
export function syntheticMarket(options: SyntheticOptions = {}): MarketWith<Role> {
  const schema = z.strictObject({
    seed: z
      .int()
      .min(0)
      .max(2 ** 32 - 1)
      .default(1),
    from: z.string().optional(),
    to: z.string().optional(),
    days: z.number().positive().max(36_525).default(365),
    stepMinutes: z
      .number()
      .min(1 / 60)
      .max(44_640)
      .default(60),
  });
  const { seed, from, to, days, stepMinutes } = parseOptions(schema, options);
  const stepMs = Math.round(stepMinutes * MINUTE_MS);
  const fromMs =
    from === undefined && to !== undefined ? parseInstant(to) - days * DAY_MS : parseInstant(from ?? "2025");
  const toMs = to === undefined ? fromMs + days * DAY_MS : parseInstant(to);
  if (toMs <= fromMs) throw new InputError(`--to (${to}) must be later than --from (${from}).`);
  const count = Math.ceil(Math.round(toMs - fromMs) / stepMs);
  if (count > MAX_STEPS) {
    throw new InputError(`That market has ${count} steps, and the limit is ${MAX_STEPS}. Make it shorter or coarser.`);
  }

  const column = (): Float64Array => new Float64Array(count);
  const series = { price: column(), demandMW: column(), windMW: column(), solarMW: column() };
  const startMs = column().map((_, t) => fromMs + t * stepMs);
  // A step longer than an hour is the mean of samples within it.
  const samples = Math.ceil(stepMs / HOUR_MS);
  const sampleAt = startSimulation(seed, stepMs / samples / HOUR_MS);
  for (let t = 0; t < count; t++) {
    for (let k = 0; k < samples; k++) {
      const sample = sampleAt(startMs[t] + ((k + 0.5) * stepMs) / samples);
      series.price[t] += sample.price;
      series.demandMW[t] += sample.demandMW;
      series.windMW[t] += sample.windMW;
      series.solarMW[t] += sample.solarMW;
    }
  }
  for (const name of COLUMNS) series[name] = series[name].map((sum) => Math.round((100 * sum) / samples) / 100 + 0);
  const hours = column().fill(stepMs / HOUR_MS);
  return { startMs, hours, ...series, zone: "UTC", currency: "EUR", synthetic: true, sources: [], warnings: [] };
}
