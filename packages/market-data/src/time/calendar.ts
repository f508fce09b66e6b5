export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;

const MONTH_DAYS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Midnight of a date as if it were in UTC, in ms; NaN unless it is a real date from 1900 to 2199. */
export function midnightMs(year: number, month: number, day: number): number {
  if (!(year >= 1900 && year < 2200 && day >= 1 && day <= MONTH_DAYS[month - 1])) return NaN;
  const ms = Date.UTC(year, month - 1, day);
  return month === 2 && day === 29 && ms === Date.UTC(year, 2, 1) ? NaN : ms;
}

/** An instant as messages show it: 2024-03-31T01:00Z. */
export function showInstant(ms: number): string {
  return new Date(ms).toISOString().replace(/(:00)?\.000Z$/, "Z");
}

/** A length of time as messages show it: "15 min", "2 h". */
export function showLength(ms: number): string {
  return ms % HOUR_MS === 0 ? `${ms / HOUR_MS} h` : `${Number((ms / MINUTE_MS).toFixed(2))} min`;
}
