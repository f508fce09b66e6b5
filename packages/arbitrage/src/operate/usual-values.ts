import type { ClockSteps } from "@penstock/forecast";
import { localClock } from "@penstock/market-data";

/** The weight of the latest day in what is usual at a time of day. */
const LATEST_DAY = 0.25;

/** A series in which each NaN is replaced by what has lately been usual at that time of day, or else by a neighbour. */
export function withUsualValues(
  { startMs, hours, zone = "UTC" }: ClockSteps,
  valueAt: (t: number) => number,
): Float64Array {
  const { minuteOfDay } = localClock(startMs, zone);
  const usual = new Float64Array(1440).fill(NaN);
  const values = Float64Array.from(startMs, (_, t) => valueAt(t));
  let latest = values.find((value) => !Number.isNaN(value)) ?? 0;
  return values.map((value, t) => {
    const minutes = usual.subarray(minuteOfDay[t], minuteOfDay[t] + Math.ceil(60 * hours[t]));
    if (Number.isNaN(value)) {
      const seen = minutes.filter((minute) => !Number.isNaN(minute));
      return seen.length > 0 ? seen.reduce((sum, minute) => sum + minute) / seen.length : latest;
    }
    minutes.forEach((before, i) => {
      minutes[i] = Number.isNaN(before) ? value : before + LATEST_DAY * (value - before);
    });
    latest = value;
    return value;
  });
}
