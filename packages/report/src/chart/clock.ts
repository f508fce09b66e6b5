import { type TimeInterval, unixDay, utcHour, utcMinute, utcMonday, utcMonth, utcSecond, utcYear } from "d3-time";
import { utcFormat } from "d3-time-format";
import { FixedOffsetZone, type Zone } from "luxon";

// D3 knows only UTC and the machine's zone. So it is given the zone's wall clock, written as if that were UTC.

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
const DATE = "%-d %b %Y";
/** The least room for a tick. A time of day has a whole date under it. */
const TICK_PIXELS = { time: 66, date: 52 };
/** Enough for each month of a year. */
const MOST_TICKS = 12.5;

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

/** A zone's offsets are slow to find, and a page's charts ask for the same ones. */
const offsets = new Map<string, number>();

function offsetMs(ms: number, zone: Zone): number {
  const key = `${zone.name} ${ms}`;
  if (offsets.size > 10_000) offsets.clear();
  if (!offsets.has(key)) offsets.set(key, Math.round(60_000 * zone.offset(ms)));
  return offsets.get(key) as number;
}

/** Round times on the zone's clock that fit a length in pixels, with their labels. A second line shows where it changes. */
export function timeTicks(lowMs: number, highMs: number, length: number, zone: Zone): Map<number, string> {
  const fits = ({ ms }: { ms: number }): boolean =>
    (ms * length) / (highMs - lowMs) >= Math.max(TICK_PIXELS[ms < DAY_MS ? "time" : "date"], length / MOST_TICKS);
  const { interval, ms, formats } = INTERVALS.find(fits) ?? INTERVALS[INTERVALS.length - 1];
  const ends = [offsetMs(lowMs, zone), offsetMs(highMs, zone)];
  const walls = interval.range(new Date(lowMs + Math.min(...ends)), new Date(highMs + Math.max(...ends) + 1));
  // Where the clock changes, it shows a time twice or not at all.
  const ticks = walls.flatMap((wall) => {
    const near = [...new Set([-DAY_MS, DAY_MS].map((shift) => offsetMs(+wall + shift, zone)))];
    return near
      .filter((offset) => near.length === 1 || offsetMs(+wall - offset, zone) === offset)
      .slice(0, ms < DAY_MS ? 2 : 1)
      .map((offset) => ({ at: +wall - offset, lines: formats.map((format) => utcFormat(format)(wall)) }));
  });
  const shown = ticks.filter(({ at }) => at >= lowMs && at <= highMs).sort((a, b) => a.at - b.at);
  return new Map(
    shown.map(({ at, lines }, i) => [at, lines[1] === shown[i - 1]?.lines[1] ? lines[0] : lines.join("\n")]),
  );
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
export function hourTicks(low: number, high: number, count: number): Map<number, string> {
  const ticks = timeTicks(low * HOUR_MS, high * HOUR_MS, (count + 0.5) * TICK_PIXELS.time, FixedOffsetZone.utcInstance);
  return new Map(Array.from(ticks.keys(), (ms) => [ms / HOUR_MS, hourText(ms / HOUR_MS)]));
}

/** Hours after midnight as a time of day: 6.5 is "06:30". */
export function hourText(hours: number): string {
  return hours === 24 ? "24:00" : utcFormat("%H:%M")(new Date(Math.round((hours % 24) * 60) * 60_000));
}
