import type { WallTimes } from "../stamps/wall-times.js";
import { DAY_MS } from "./calendar.js";
import { hasValue, type Values } from "./row-values.js";
import type { Zone } from "./zone.js";

/** The days of clock changes on which the numbers count the time since midnight, and do not follow the clock. */
export function findCountedDays(
  { dayMs, timeMs, lengthMs, marks, numbering, repeats }: WallTimes,
  zone: Zone,
  values: Values,
): Set<number> {
  const days = new Map<number, number[]>();
  let [day, rows] = [NaN, undefined as number[] | undefined];
  dayMs.forEach((ms, i) => {
    if (Number.isNaN(ms + timeMs[i])) return;
    if (ms !== day && zone.dayLengthMs(ms) !== DAY_MS && !days.has(ms)) days.set(ms, []);
    [day, rows] = [ms, days.get(ms)];
    if (hasValue(values, i)) rows?.push(i);
  });
  const counted = new Set<number>();
  for (const [ms, rows] of days) {
    const starts = rows.map((i) => timeMs[i] - (marks === "end" ? (lengthMs?.[i] ?? 0) : 0));
    const runsTo = (limitMs: number): boolean => starts.some((start) => start >= limitMs);
    const isShort = zone.dayLengthMs(ms) < DAY_MS;
    const followsClock = isShort
      ? runsTo(zone.dayLengthMs(ms)) ||
        (numbering === "hours" && !starts.some((start) => Number.isNaN(zone.instantOf(ms + start))))
      : !runsTo(DAY_MS) &&
        (numbering === "hours" || new Set(starts).size < starts.length || rows.some((i) => repeats?.[i]));
    if (!followsClock) counted.add(ms);
  }
  return counted;
}
