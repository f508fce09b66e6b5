import { isoInstant } from "@penstock/market-data";
import { checkSeries, InputError } from "@penstock/numerics";
import { firstGiven } from "./forecast-values.js";
import type { ClockSteps } from "./timetable.js";

/**
 * Where a backtest's history ends: the first step at or after an instant, or by default of the last third of the time.
 *
 * @param forecast The user's, from `forecastValues`. By default the test waits for its first value.
 * @throws InputError if that leaves no history or no test, or a part of the test without the forecast.
 */
export function firstTestStep(
  { startMs, hours }: ClockSteps,
  testFromMs?: number,
  forecast?: ArrayLike<number>,
): number {
  checkSeries({ hours, startMs });
  const last = startMs.length - 1;
  if (last === 0) throw new InputError("A backtest needs history and then a test period, but the data has one step.");
  if (testFromMs !== undefined && !(typeof testFromMs === "number" && Math.abs(testFromMs) < 8e15)) {
    throw new InputError(`testFromMs must be milliseconds since 1970, but is ${testFromMs}.`);
  }
  const endMs = startMs[last] + hours[last] * 3_600_000;
  const fromMs = testFromMs ?? Math.min(startMs[last], Math.round((startMs[0] + 2 * endMs) / 3));
  if (fromMs <= startMs[0] || fromMs > startMs[last]) {
    const [test, start, end] = [fromMs, startMs[0], endMs].map(isoInstant);
    // A forecast that ends early has already cut the data short.
    const orForecast = forecast && fromMs > startMs[last] ? " If trading.forecast ends then, give a longer one." : "";
    throw new InputError(
      `The test cannot start at ${test}: the data runs from ${start} to ${end}. ` +
        `Start it inside the data, after some weeks of history.${orForecast}`,
    );
  }
  let first = 0;
  while (startMs[first] < fromMs) first++;
  const forecastFrom = forecast ? firstGiven(forecast) : 0;
  if (testFromMs !== undefined && first < forecastFrom) {
    throw new InputError(
      `The test starts at ${isoInstant(startMs[first])}, but trading.forecast only at ${isoInstant(startMs[forecastFrom])}. ` +
        "Start the test then, or give a longer forecast.",
    );
  }
  return Math.max(first, forecastFrom);
}
