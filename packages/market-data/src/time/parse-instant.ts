import { InputError } from "@penstock/numerics";
import { HOUR_MS, MINUTE_MS, midnightMs } from "./calendar.js";
import { findZone } from "./zone.js";

const ISO =
  /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d)(?::([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?)? ?(Z|([+-])([01]\d)(?::?([0-5]\d))?)?)?)?)?$/i;

/**
 * An ISO date or instant, in milliseconds since 1970 UTC. Text with no offset is read on the clock of `zone`, and a
 * year, month or date means its first instant. A time that the clock shows twice means the first.
 *
 * @throws InputError for any other text, and for a time that the clock skips.
 * @example parseInstant("2024-07-01", "Europe/Berlin") // Date.UTC(2024, 5, 30, 22)
 */
export function parseInstant(text: string, zone = "UTC"): number {
  const [, year, month = 1, day = 1, hour, minute = 0, second = 0, offset, sign, offsetHour = 0, offsetMinute = 0] =
    ISO.exec(String(text).trim()) ?? [];
  const timeMs = Number(hour ?? 0) * HOUR_MS + Number(minute) * MINUTE_MS + Math.round(Number(second) * 1000);
  const wallMs = midnightMs(Number(year), Number(month), Number(day)) + timeMs;
  if (Number.isNaN(wallMs) || timeMs > 24 * HOUR_MS) {
    throw new InputError(`"${text}" is not an ISO date or instant. Write it as 2024-03-01 or 2024-03-01T06:00Z.`);
  }
  if (offset) return wallMs - (sign === "-" ? -1 : 1) * (+offsetHour * HOUR_MS + +offsetMinute * MINUTE_MS);
  const ms = hour === undefined ? findZone(zone).startOfDay(wallMs) : findZone(zone).instantOf(wallMs);
  if (Number.isNaN(ms)) throw new InputError(`The clock in ${zone} skips ${text}. Give another time, or an offset.`);
  return ms;
}
