import { type ScenarioSeries, seriesValues } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";

/**
 * `trading.forecast` in each of a backtest's steps. It need not span the history, so it may start with NaN.
 *
 * @throws InputError if it has another length, or lacks a number after its first.
 */
export function forecastValues(forecast: ScenarioSeries, stepCount: number): Float64Array {
  const start = Array.isArray(forecast) || ArrayBuffer.isView(forecast) ? firstGiven(forecast as ArrayLike<number>) : 0;
  if (start < 0) throw new InputError("trading.forecast has no value. Give one for each step of the test.");
  const filled = start > 0 ? Array.from(forecast as ArrayLike<number>).fill(0, 0, start) : forecast;
  return seriesValues(filled, stepCount, "trading.forecast").fill(NaN, 0, start);
}

/** The first step after the NaN that a series starts with, or −1 if there is none. */
export function firstGiven(values: ArrayLike<number>): number {
  return Array.prototype.findIndex.call(values, (value) => !Number.isNaN(value));
}
