import { checkSeries, InputError } from "@penstock/numerics";
import type { ClockSteps } from "./timetable.js";

/**
 * Where a backtest's history ends: the first step at or after an instant, or by default of the last third of the time.
 *
 * @throws InputError if that leaves no history or no test.
 */
export function firstTestStep({ startMs, hours }: ClockSteps, testFromMs?: number): number {
  checkSeries({ hours, startMs });
  const last = startMs.length - 1;
  if (last === 0) throw new InputError("A backtest needs history and then a test period, but the data has one step.");
  if (testFromMs !== undefined && !(typeof testFromMs === "number" && Math.abs(testFromMs) < 8e15)) {
    throw new InputError(`testFromMs must be milliseconds since 1970, but is ${testFromMs}.`);
  }
  const endMs = startMs[last] + hours[last] * 3_600_000;
  const fromMs = testFromMs ?? Math.min(startMs[last], Math.round((startMs[0] + 2 * endMs) / 3));
  if (fromMs <= startMs[0] || fromMs > startMs[last]) {
    const [test, start, end] = [fromMs, startMs[0], endMs].map((ms) => new Date(ms).toISOString().replace(".000", ""));
    throw new InputError(
      `The test cannot start at ${test}: the data runs from ${start} to ${end}. ` +
        "Start it inside the data, after some weeks of history.",
    );
  }
  let first = 0;
  while (startMs[first] < fromMs) first++;
  return first;
}
