import { DAY_MS, HOUR_MS, MINUTE_MS } from "../time/calendar.js";
import { parseOffset } from "../time/zone-names.js";

/** A written time of day. */
export interface ClockText {
  /** Since midnight; a whole day for 24:00. */
  timeMs: number;
  /** The offset from UTC that is written beside it, or NaN. */
  offsetMs: number;
  /** Marked as the second of two such times on the day that the clocks go back, as in 02X, 02* or 2B:00. */
  isRepeat: boolean;
}

/** Such as "(CET/CEST)": it names the zone, but not the offset. */
const BOTH_SEASONS = /\((CET\/CEST|EET\/EEST|WET\/WEST)\)$/;

const CLOCK =
  /^(?:(\d\d)(\d\d)(\d\d)?|(\d\d?)(?:([AB])(?!\.?M|EST|EDT|ST))?(?:[:.h](\d\d)(?:[:.](\d\d(?:[.,]\d+)?))?)?) ?(?:([AP])\.? ?M\.?|Uhr|h\b)? ?(X|\*|DST)? ?(.*)$/i;

/** Reads "7:30", "07.30.00", "0730", "7:30 pm" or "07", and any offset or zone after it. */
export function parseClock(text: string): ClockText | undefined {
  const match = text.length < 80 && CLOCK.exec(text.replace(/\s+/g, " ").replace(/^ ?"?|"? ?$/g, ""));
  if (!match) return undefined;
  const [, packedHour, packedMinute, packedSecond, plainHour, letter, plainMinute, plainSecond, half, mark, zone] =
    match;
  let hour = Number(packedHour ?? plainHour);
  const minute = Number(packedMinute ?? plainMinute ?? 0);
  const second = Number((packedSecond ?? plainSecond ?? "0").replace(",", "."));
  if (minute > 59 || second >= 60 || (half && hour > 12)) return undefined;
  if (half) hour = (hour % 12) + (half.toUpperCase() === "P" ? 12 : 0);
  const timeMs = hour * HOUR_MS + minute * MINUTE_MS + Math.round(second) * 1000;
  const offsetMs = parseOffset(zone);
  if (timeMs > DAY_MS || (zone && Number.isNaN(offsetMs) && !BOTH_SEASONS.test(zone))) return undefined;
  return { timeMs, offsetMs, isRepeat: Boolean(mark) || letter?.toUpperCase() === "B" };
}

/** The time that follows a date in the same cell. With nothing there, it is midnight. */
export function parseClockAfterDate(rest: string): ClockText | undefined {
  if (/^[."]?\s*$/.test(rest)) return { timeMs: 0, offsetMs: NaN, isRepeat: false };
  const separator = /^(?:[T_:]|[.,]?\s+(?:-\s+|(?:at|um|à|klo?\.?)\s+|HE\s*)?)/i.exec(rest);
  return separator ? parseClock(rest.slice(separator[0].length)) : undefined;
}
