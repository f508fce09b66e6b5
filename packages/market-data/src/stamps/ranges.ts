import { type Cells, mapCells } from "../table/cells.js";
import { DAY_MS, HOUR_MS } from "../time/calendar.js";
import { parseClock, parseClockAfterDate } from "./clock-text.js";
import { parseDate } from "./date-text.js";

/** A dash or word between spaces, a long dash, an arrow, or the stroke of an ISO interval. Ê and Â are mangled no-break spaces. */
const BETWEEN =
  /[\sÊÂ\ufffd]{1,3}(?:-|to|bis)[\sÊÂ\ufffd]{1,3}|\s?(?:[-=–]{1,2}>|[–—→~～])\s?|(?<=Z|:\d\d)\/(?=\d{4}-)/;
const BARE_DASH = /-(?=\d\d?(?:[:.]\d\d){0,2}\s*$)/;
const SAMPLES = 50;

/** The time of day in a cell, with a date or without; NaN if it has none. */
export function timeOfDay(cell: string): number {
  const date = parseDate(cell);
  return (date ? parseClockAfterDate(cell.slice(date.text.length)) : parseClock(cell))?.timeMs ?? NaN;
}

/** Splits a column of ranges, such as "00:00 - 00:15", into starts and ends. Any other column comes back as it is. */
export function splitRanges(cells: Cells): { starts: Cells; ends?: Cells } {
  const stride = Math.ceil(cells.length / SAMPLES) | 1;
  const samples: string[] = [];
  for (let i = 0; i < cells.length; i = i < 2 ? i + 1 : i + stride - (i % stride))
    if (/\d/.test(cells.at(i))) samples.push(cells.at(i));
  const separator = [BETWEEN, BARE_DASH].find(
    (pattern) => 2 * samples.filter((cell) => isRange(cell, pattern)).length > samples.length,
  );
  if (!separator || (separator === BARE_DASH && areOffsets(samples))) return { starts: cells };
  const half = (side: number): Cells => mapCells(cells, (cell) => cell.split(separator, 2)[side] ?? "");
  return { starts: half(0), ends: half(1) };
}

/** Different times with the same thing after their dash. */
function areOffsets(samples: readonly string[]): boolean {
  const halves = samples.map((cell) => cell.split(BARE_DASH, 2));
  return (
    halves.some(([start, end]) => start !== halves[0][0] && end === halves[0][1]) &&
    new Set(halves.map(([, end]) => end)).size <= 2 &&
    parseDate(samples[0]) !== undefined
  );
}

function isRange(cell: string, separator: RegExp): boolean {
  const [start, end] = cell.split(separator, 2);
  if (end === undefined || parseDate(cell)?.text === cell.trimEnd() || Number.isNaN(timeOfDay(start) + timeOfDay(end)))
    return false;
  const date = parseDate(start);
  // "01/02/2024 - 06:00" is a date and its time.
  if (date?.text === start) return separator === BETWEEN && parseDate(end) !== undefined;
  if (separator === BETWEEN || !date) return true;
  // After a date, "06:00-05:00" is a time and its offset, unless the two times are a step apart in most rows.
  const apartMs = (timeOfDay(end) - timeOfDay(start) + DAY_MS) % DAY_MS;
  return apartMs > 0 && apartMs <= HOUR_MS && !/\dT\d/.test(start);
}
