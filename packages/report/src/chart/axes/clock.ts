import { type TimeInterval, unixDay, utcHour, utcMinute, utcMonday, utcMonth, utcSecond, utcYear } from "d3-time";
import { utcFormat } from "d3-time-format";
import { FixedOffsetZone, type Zone } from "luxon";
import type { Tick } from "./number-ticks.js";

// D3 knows only UTC and the machine's zone. So it is given the zone's wall clock, written as if that were UTC.

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
const DATE = "%-d %b %Y";

/** Round intervals, shortest first: their rough length, and the formats of a tick's two lines. */
const INTERVALS = [
  { unit: utcSecond, ms: 1000, multiples: [1, 5, 15, 30], formats: ["%H:%M:%S", DATE] },
  { unit: utcMinute, ms: 60_000, multiples: [1, 5, 15, 30], formats: ["%H:%M", DATE] },
  { unit: utcHour, ms: HOUR_MS, multiples: [1, 2, 3, 6, 12], formats: ["%H:%M", DATE] },
  { unit: unixDay, ms: DAY_MS, multiples: [1, 2, 3], formats: ["%-d %b", "%Y"] },
  { unit: utcMonday, ms: 7 * DAY_MS, multiples: [1, 2], formats: ["%-d %b", "%Y"] },
  { unit: utcMonth, ms: 30.4 * DAY_MS, multiples: [1, 2, 3, 6], formats: ["%b", "%Y"] },
  { unit: utcYear, ms: 365.25 * DAY_MS, multiples: [1, 2, 5, 10, 20, 50, 100, 1000, 100_000], formats: ["%Y"] },
].flatMap(({ unit, ms, multiples, formats }) =>
  multiples.map((multiple) => ({ interval: unit.every(multiple) as TimeInterval, ms: ms * multiple, formats })),
);

const offsetMs = (ms: number, zone: Zone): number => Math.round(60_000 * zone.offset(ms));

/** At most about `count` round times on the zone's clock. A tick's second line shows only where it changes. */
export function timeTicks(lowMs: number, highMs: number, count: number, zone: Zone): Tick[] {
  const { interval, ms, formats } =
    INTERVALS.find(({ ms }) => ms * count >= highMs - lowMs) ?? INTERVALS[INTERVALS.length - 1];
  const ends = [offsetMs(lowMs, zone), offsetMs(highMs, zone)];
  const walls = interval.range(new Date(lowMs + Math.min(...ends)), new Date(highMs + Math.max(...ends) + 1));
  // Where the clock changes, it shows a time twice or not at all.
  const ticks = walls.flatMap((wall) => {
    const offsets = [...new Set([-DAY_MS, DAY_MS].map((shift) => offsetMs(+wall + shift, zone)))];
    return offsets
      .filter((offset) => offsets.length === 1 || offsetMs(+wall - offset, zone) === offset)
      .slice(0, ms < DAY_MS ? 2 : 1)
      .map((offset) => ({ coordinate: +wall - offset, lines: formats.map((format) => utcFormat(format)(wall)) }));
  });
  return ticks
    .filter(({ coordinate }) => coordinate >= lowMs && coordinate <= highMs)
    .sort((a, b) => a.coordinate - b.coordinate)
    .map(({ coordinate, lines }, i, all) => ({
      coordinate,
      lines: lines[1] === all[i - 1]?.lines[1] ? [lines[0]] : lines,
    }));
}

/** An instant or a period on the zone's clock: "Mon 6 May 2024, 18:05–18:10". An hour that comes twice has its offset. */
export function periodText(fromMs: number, toMs: number, zone: Zone): string {
  const [from, to] = [fromMs, toMs].map((ms) => new Date(ms + offsetMs(ms, zone)));
  const day = utcFormat(`%a ${DATE}`);
  if (toMs > fromMs && +from % DAY_MS === 0 && +to % DAY_MS === 0) {
    return [...new Set([day(from), day(unixDay.offset(to, -1))])].join(" – ");
  }
  if (toMs - fromMs > 2 * DAY_MS) return `${day(from)} – ${day(to)}`;
  const time = utcFormat(+from % 60_000 === 0 && +to % 60_000 === 0 ? "%H:%M" : "%H:%M:%S");
  const end = toMs === fromMs ? "" : +to - +from < DAY_MS ? `–${time(to)}` : ` – ${day(to)}, ${time(to)}`;
  const twice = zone.offset(fromMs - HOUR_MS) > zone.offset(fromMs + HOUR_MS);
  return `${day(from)}, ${time(from)}${twice ? ` (UTC${zone.formatOffset(fromMs, "narrow")})` : ""}${end}`;
}

/** At most about `count` round times of day, between two numbers of hours after midnight. */
export function hourTicks(low: number, high: number, count: number): Tick[] {
  const ticks = timeTicks(low * HOUR_MS, high * HOUR_MS, count, FixedOffsetZone.utcInstance);
  return ticks.map(({ coordinate }) => ({ coordinate: coordinate / HOUR_MS, lines: [hourText(coordinate / HOUR_MS)] }));
}

/** Hours after midnight as a time of day: 6.5 is "06:30". */
export function hourText(hours: number): string {
  return hours === 24 ? "24:00" : utcFormat("%H:%M")(new Date(Math.round((hours % 24) * 60) * 60_000));
}
