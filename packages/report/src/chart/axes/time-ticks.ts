import { DateTime, type Zone } from "luxon";
import type { Tick } from "./number-ticks.js";

const DAY_MS = 86_400_000;

/** Each unit's rough length, the multiples of it that make round ticks, and the formats of a tick's two lines. */
const UNITS = [
  { unit: "second", ms: 1000, multiples: [1, 5, 15, 30], formats: ["HH:mm:ss", "d MMM y"] },
  { unit: "minute", ms: 60_000, multiples: [1, 5, 15, 30], formats: ["HH:mm", "d MMM y"] },
  { unit: "hour", ms: 3_600_000, multiples: [1, 2, 3, 6, 12], formats: ["HH:mm", "d MMM y"] },
  { unit: "day", ms: DAY_MS, multiples: [1, 2, 3, 7, 14], formats: ["d MMM", "y"] },
  { unit: "month", ms: 30.4 * DAY_MS, multiples: [1, 2, 3, 6], formats: ["MMM", "y"] },
  { unit: "year", ms: 365.25 * DAY_MS, multiples: [1, 2, 5, 10, 20, 50, 100, 1000, 100_000], formats: ["y"] },
] as const;

/** At most about `count` round times on the zone's clock. A tick's second line shows only where it changes. */
export function timeTicks(lowMs: number, highMs: number, count: number, zone: Zone): Tick[] {
  const choices = UNITS.flatMap((unit) => unit.multiples.map((multiple) => ({ ...unit, multiple })));
  const { unit, multiple, formats } =
    choices.find(({ ms, multiple }) => ms * multiple * count >= highMs - lowMs) ?? choices[choices.length - 1];

  let time = DateTime.fromMillis(lowMs, { zone, locale: "en-US", numberingSystem: "latn" }).startOf(unit);
  if (unit === "year") time = time.set({ year: Math.floor(time.year / multiple) * multiple });
  // Hours are counted one by one and then picked, so that ticks stay round across a clock change.
  const stride = unit === "day" || unit === "year" ? multiple : 1;
  if (unit === "day" && time.toMillis() < lowMs) time = time.plus({ day: 1 });

  const ticks: Tick[] = [];
  let context: string | undefined;
  for (; time.toMillis() <= highMs; time = time.plus({ [unit]: stride })) {
    const round = stride > 1 || (time[unit] - (unit === "month" ? 1 : 0)) % multiple === 0;
    if (time.toMillis() < lowMs || !round) continue;
    const lines = formats.map((format) => time.toFormat(format));
    ticks.push({ coordinate: time.toMillis(), lines: lines[1] === context ? [lines[0]] : lines });
    context = lines[1];
  }
  return ticks;
}
