import { DAY_MS } from "../time/calendar.js";

const PACKED = /^((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)([0-2]\d)?([0-5]\d)?([0-5]\d)?$/;
const SPREADSHEET_EPOCH_MS = Date.UTC(1899, 11, 30);

/**
 * A time that is written as one number, as an ISO stamp: 20240131 with any hours and minutes after it, seconds or
 * milliseconds since 1970, or a spreadsheet's count of days. Anything else comes back as it is.
 */
export function numberToStamp(cell: string, dayZeroMs = SPREADSHEET_EPOCH_MS): string {
  const text = cell.trim();
  const [, year, month, day, hour = "00", minute = "00", second = "00"] = PACKED.exec(text) ?? [];
  if (year) return `${year}-${month}-${day}T${hour}:${minute}:${second}`;
  const number = Number(text.replace(",", "."));
  if (number >= 6e8 && number < 4e9) return new Date(number * 1000).toISOString();
  if (number >= 6e11 && number < 4e12) return new Date(number).toISOString();
  if (!(number >= 30_000 && number < 70_000)) return cell;
  // Spreadsheets print these to five decimals or so, which is good to the minute only.
  return new Date(dayZeroMs + Math.round(number * 1440) * (DAY_MS / 1440)).toISOString().slice(0, 16);
}
