// A typical year has no year of its own: its file names none, or takes each month from a different one.
import { HOUR_MS, midnightMs } from "../time/calendar.js";
import { findZone, type Zone } from "../time/zone.js";

/** Both begin on a Monday. Dates with no year are first read in the leap year. */
export const [COMMON_YEAR, LEAP_YEAR] = [2018, 2024];

/** Whether some dates go through the months in turn, but jump to another year at least twice on the way. */
export function isStitched(midnights: readonly number[]): boolean {
  const dates = midnights.filter((ms) => !Number.isNaN(ms)).map((ms) => new Date(ms));
  let jumps = 0;
  for (let i = 1; i < dates.length; i++) {
    const months = dates[i].getUTCMonth() - dates[i - 1].getUTCMonth();
    const isJump = dates[i].getUTCFullYear() !== dates[i - 1].getUTCFullYear();
    if (months !== 1 && (months !== 0 || isJump)) return false;
    jumps += Number(isJump);
  }
  return jumps >= 2;
}

/** The same days of the year in one stand-in year, and that year. */
export function inStandInYear(midnights: readonly number[]): { midnights: number[]; year: number } {
  const days = midnights.map((ms) => new Date(ms)).map((date) => [date.getUTCMonth() + 1, date.getUTCDate()]);
  const year = days.some(([month, day]) => month === 2 && day === 29) ? LEAP_YEAR : COMMON_YEAR;
  return { midnights: days.map(([month, day]) => midnightMs(year, month, day)), year };
}

/** A zone without its summer time, which a typical year cannot follow as it has no Sundays. */
export function standardTime(zone: Zone): Zone {
  const [january, july] = [1, 7].map((month) => zone.offsetAt(midnightMs(LEAP_YEAR, month, 1)));
  if (january === july) return zone;
  const hours = Math.min(january, july) / HOUR_MS;
  const size = `${Math.trunc(Math.abs(hours))}:${String(60 * (Math.abs(hours) % 1)).padStart(2, "0")}`;
  return findZone(`UTC${hours < 0 ? "-" : "+"}${size}`);
}
