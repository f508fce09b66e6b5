import { ChoiceError, choiceAmong } from "../open-choice.js";
import { clean } from "../sheets/sheet.js";
import { type Cells, findCell, mapCells, numbersOf } from "../table/cells.js";
import type { Reading } from "../table/reading.js";
import type { Column } from "../table/table.js";
import { quote } from "../text/wording.js";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../time/calendar.js";
import { findRegion, parseOffset } from "../time/zone-names.js";
import { parseCounter } from "./counter-text.js";
import { settleDates } from "./date-order.js";
import { parseDate } from "./date-text.js";
import { numberToStamp } from "./numeric-dates.js";
import { type Clocks, parseClocks, parseStamps, type Stamps } from "./parse-stamps.js";
import { readPeriods } from "./periods.js";
import { splitRanges } from "./ranges.js";
import { mendOffsets } from "./stray-offsets.js";
import { END, type TimeColumns } from "./time-columns.js";
import { inStandInYear, isStitched, LEAP_YEAR } from "./typical-year.js";
import type { WallTimes } from "./wall-times.js";

/** Reads the columns of time, in whatever form they have. */
export function readWallTimes(reading: Reading, columns: TimeColumns): WallTimes {
  if (columns.twin) checkTwin(reading, columns.date[0], columns.twin);
  const { starts, ends } = splitRanges(dateCells(reading, columns));
  const stamps = parseStamps(starts);
  const hasOwnTimes = stamps.timeMs.some((ms) => ms > 0);
  const written = settleDates(stamps.dates, hasOwnTimes || Boolean(columns.clock ?? columns.period), reading);
  const typical = columns.date.length === 2 || isStitched(written) ? inStandInYear(written) : undefined;
  if (typical) reading.warn(`The rows are for a typical year, and were dated ${typical.year}.`);
  const midnights = typical?.midnights ?? written;
  const dayMs = new Float64Array(starts.length);
  for (let i = 0; i < dayMs.length; i++) {
    dayMs[i] = stamps.dateIndex[i] < 0 || Number.isNaN(stamps.timeMs[i]) ? NaN : midnights[stamps.dateIndex[i]];
  }

  let times: WallTimes;
  if (columns.period && !hasOwnTimes) {
    times = readPeriods(reading, columns.period, columns, dayMs);
  } else if (columns.clock && !hasOwnTimes) {
    const range = splitRanges(reading.cells(columns.clock));
    times = markSteps(
      reading,
      columns.clock,
      { ...parseClocks(range.starts), dayMs },
      range.ends ?? (columns.end && stampCells(reading, columns.end)),
    );
  } else {
    const { timeMs, offsetMs, repeats } = stamps;
    times = markSteps(
      reading,
      columns.date[0],
      { timeMs, offsetMs, repeats, dayMs },
      ends ?? (columns.end && stampCells(reading, columns.end)),
    );
  }
  if (columns.flag)
    times.repeats = Uint8Array.from(numbersOf(reading.cells(columns.flag), (cell) => Number(/^\W*[yt1]/i.test(cell))));
  if (columns.zone && !times.offsetMs && !findRegion(columns.zone.samples[0]))
    times.offsetMs = readOffsets(reading.cells(columns.zone));
  if (reading.table.layout.stamps === "within hour") times.timeMs = times.timeMs.map((ms) => ms - (ms % HOUR_MS));
  mendOffsets(reading, times);
  return { ...times, isTypical: typical !== undefined };
}

/** Two tables that were pasted side by side can be read as one only while their times agree. */
function checkTwin({ cells, place }: Reading, date: Column, twin: Column): void {
  const [left, right] = [cells(date), cells(twin)];
  const row = findCell(right, (cell, i) => clean(cell) !== "" && clean(cell) !== clean(left.at(i)));
  if (row < 0) return;
  throw new ChoiceError(
    `${place(row)} has two times, ${quote(left.at(row))} and ${quote(right.at(row))}. If these are tables side by side, save each as a file of its own; otherwise pick one column with --time.`,
    choiceAmong("time", [date, twin]),
  );
}

function dateCells(reading: Reading, { date, clock, period }: TimeColumns): Cells {
  if (date.length > 1) {
    const [days, months, years] = date.map(reading.cells).reverse();
    return mapCells(years ?? months, (first, i) => {
      const year = years ? Number.parseInt(clean(first), 10) : LEAP_YEAR;
      const month = months.at(i);
      return /\d/.test(first) ? `${year}-${parseCounter(month) || clean(month)}-${parseCounter(days.at(i))}` : first;
    });
  }
  const stamps = stampCells(reading, date[0]);
  if (!clock && !period) return stamps;
  // A day's date may stand only in its first row.
  let last = 0;
  const dated = numbersOf(reading.cells(date[0]), (cell, row) => {
    if (clean(cell)) last = row;
    return last;
  });
  return { length: stamps.length, at: (row) => stamps.at(dated[row]) };
}

/** A column of times, with any that are written as one number turned into stamps. */
function stampCells({ cells, table }: Reading, column: Column): Cells {
  return column.kind === "number"
    ? mapCells(cells(column), (cell) => numberToStamp(cell, table.sheet.dayZeroMs))
    : cells(column);
}

/** Settles whether times mark starts or ends, and takes each step's length from its end where the file gives both. */
function markSteps(reading: Reading, column: Column, times: Clocks & { dayMs: Float64Array }, ends?: Cells): WallTimes {
  const { timeMs, dayMs } = times;
  if (ends) {
    const end: Clocks & Partial<Stamps> =
      findCell({ length: Math.min(5, ends.length), at: (row) => ends.at(row) }, parseDate) >= 0
        ? parseStamps(ends)
        : parseClocks(ends);
    const shiftMs = (i: number): number => (end.offsetMs?.[i] ?? NaN) - (times.offsetMs?.[i] ?? NaN) || 0;
    const lengthMs = end.timeMs.map((ms, i) => {
      // A tariff's rate may hold for months. Only between two instants is it sure that the end is excluded.
      const date = end.dateIndex && end.offsetMs && times.offsetMs ? end.dates?.[end.dateIndex[i]] : undefined;
      const wholeMs = date && !date.isNumeric ? date.dmy + ms - shiftMs(i) - dayMs[i] - timeMs[i] : NaN;
      return wholeMs >= DAY_MS ? Math.ceil(wholeMs / MINUTE_MS) * MINUTE_MS : stepBetween(timeMs[i], ms - shiftMs(i));
    });
    return { ...times, marks: "start", lengthMs };
  }
  // A spreadsheet shows a publisher's hour ending 24:00 as 00:00, beside the same date.
  const isHourEnding = column.kind === "clock" && END.test(column.words) && reading.table.layout.name !== "general";
  if (isHourEnding || endsDaysAtZero(dayMs, timeMs)) timeMs.set(timeMs.map((ms) => (ms === 0 ? DAY_MS : ms)));
  const isCaptioned = [column.note, ...reading.table.titles].some((text) =>
    /\b(hour|interval|period)[- ]ending\b/i.test(text),
  );
  const isEnd =
    END.test(column.words) ||
    (isCaptioned && !/start|begin/.test(column.words)) ||
    (timeMs.includes(DAY_MS) && !timeMs.includes(0));
  const marks = reading.options.timeMarks ?? (isEnd ? "end" : reading.table.layout.timeMarks);
  return {
    ...times,
    marks: marks ?? "start",
    isMarkAssumed: !marks && reading.table.layout.name === "general" && !/start|begin/.test(column.words),
  };
}

/** NaN for whole days, which the starts tell better, unless they end at 24:00. An end such as 00:59 or 00:59:59 belongs to its step. */
function stepBetween(startMs: number, endMs: number): number {
  if (endMs - startMs === DAY_MS) return DAY_MS;
  const ms = (endMs - startMs + DAY_MS) % DAY_MS;
  const shortMs = 5 * MINUTE_MS - (ms % (5 * MINUTE_MS));
  return (shortMs <= MINUTE_MS ? ms + shortMs : ms) % DAY_MS || NaN;
}

/** Whether each day runs 01:00 … 23:00, 00:00, so that its 00:00 means 24:00. */
function endsDaysAtZero(dayMs: Float64Array, timeMs: Float64Array): boolean {
  const first = timeMs.indexOf(0);
  for (let i = first; i >= 0; i = timeMs.indexOf(0, i + 1)) {
    const follows = timeMs[i - 1] === 0 || (timeMs[i - 1] >= 23 * HOUR_MS && !(timeMs[i - 2] > timeMs[i - 1]));
    if (dayMs[i - 1] !== dayMs[i] || !follows) return false;
  }
  return first > 1;
}

function readOffsets(cells: Cells): Float64Array {
  const offsets = new Map<string, number>();
  return numbersOf(cells, (cell) => offsets.get(cell) ?? offsets.set(cell, parseOffset(clean(cell))).get(cell) ?? NaN);
}
