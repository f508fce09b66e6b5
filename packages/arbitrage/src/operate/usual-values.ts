import type { ClockSteps } from "@penstock/forecast";
import { localClock } from "@penstock/market-data";
import { clamp } from "@penstock/numerics";
import { HOUR_MS } from "../policy/market-series.js";

/** The weight of the latest day in what is usual at a time of day. */
const LATEST_DAY = 0.25;
/** The time in which the last value's departure from the usual fades by a factor of e. */
const FADE_MS = 3 * HOUR_MS;

/**
 * A series in which each NaN is replaced by what has lately been usual at that time of day, or else by a neighbour. The
 * last value's departure from the usual carries on and fades, so a dull morning is not followed at once by a usual noon.
 */
export function withUsualValues(
  { startMs, hours, zone = "UTC" }: ClockSteps,
  valueAt: (t: number) => number,
): Float64Array {
  const { minuteOfDay } = localClock(startMs, zone);
  const byMinute = new Float64Array(1440).fill(NaN);
  const values = Float64Array.from(startMs, (_, t) => valueAt(t));
  let last = { value: values.find((value) => !Number.isNaN(value)) ?? 0, usual: NaN, endMs: 0 };
  return values.map((value, t) => {
    const minutes = byMinute.subarray(minuteOfDay[t], minuteOfDay[t] + Math.ceil(60 * hours[t]));
    const seen = minutes.filter((minute) => !Number.isNaN(minute));
    const usual = seen.reduce((sum, minute) => sum + minute, 0) / seen.length;
    if (!Number.isNaN(value)) {
      minutes.forEach((before, i) => {
        minutes[i] = Number.isNaN(before) ? value : before + LATEST_DAY * (value - before);
      });
      last = { value, usual, endMs: startMs[t] + hours[t] * HOUR_MS };
      return value;
    }
    if (Number.isNaN(usual)) return last.value;
    if (Number.isNaN(last.usual)) return usual;
    // The departure shrinks with the usual value, so that none of the sun's is left at night.
    const share = last.usual > 0 ? clamp(usual / last.usual, 0, 1) : 1;
    return usual + (last.value - last.usual) * share * Math.exp((last.endMs - startMs[t]) / FADE_MS);
  });
}
