import { InputError } from "@penstock/numerics";
import { ChoiceError, choiceOf } from "../open-choice.js";
import { findCell, numbersOf } from "../table/cells.js";
import type { Reading } from "../table/reading.js";
import type { Column } from "../table/table.js";
import { quote } from "../text/wording.js";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../time/calendar.js";
import { isMarkedRepeat, parseCounter } from "./counter-text.js";
import { END, HOUR, type TimeColumns } from "./time-columns.js";
import type { WallTimes } from "./wall-times.js";

const PERIOD_MINUTES = [60, 30, 15, 10, 5];

/** Reads a date's numbered hours (0 to 23, or 1 to 24 by their ends) or its numbered periods of any usual length. */
export function readPeriods(reading: Reading, column: Column, columns: TimeColumns, dayMs: Float64Array): WallTimes {
  const cells = reading.cells(column);
  const numbers = dayMs.map((day, i) => (Number.isNaN(day) ? NaN : parseCounter(cells.at(i))));
  const repeats =
    findCell(cells, isMarkedRepeat) >= 0
      ? Uint8Array.from(numbersOf(cells, (cell) => Number(isMarkedRepeat(cell))))
      : undefined;
  const highest = highestOf(numbers);
  const first = numbers.includes(0) ? 0 : 1;

  if (!HOUR.test(column.words) || /half|quarter/.test(column.words) || highest > 30) {
    const lengthMs = periodLengths(
      reading,
      column,
      dayMs,
      numbers.map((number) => number + 1 - first),
    );
    const timeMs = numbers.map((number, i) => withinDay((number - first) * lengthMs[i]));
    return { dayMs, timeMs, lengthMs, repeats, marks: "start", numbering: "periods" };
  }

  const marks = hourMarks(reading, column, first, highest);
  const hourMs = numbers.map((number) =>
    withinDay((marks === "end" ? number - 1 + (number === 0 ? 24 : 0) : number) * HOUR_MS),
  );
  const part = columns.minute ?? columns.interval;
  const parts = part ? numbersOf(reading.cells(part), parseCounter) : new Float64Array();
  if (columns.minute)
    return { dayMs, timeMs: hourMs.map((ms, i) => ms + parts[i] * MINUTE_MS), repeats, marks: "start" };
  const count = highestOf(parts);
  const perHour =
    count > 4
      ? [6, 12, 60].find((usual) => usual >= count)
      : 60 / (reading.table.layout.periodMinutes?.[0] ?? (count > 2 ? 15 : 60 / count));
  const stepMs = count > 0 ? HOUR_MS / (perHour ?? NaN) : HOUR_MS;
  const firstPart = parts.includes(0) ? 0 : 1;
  const timeMs = hourMs.map((ms, i) => ms + ((part ? parts[i] - firstPart : 0) + (marks === "end" ? 1 : 0)) * stepMs);
  // Hour 0 by its end is the last of the day before.
  const days = marks === "end" && first === 0 ? dayMs.map((ms, i) => (numbers[i] === 0 ? ms - DAY_MS : ms)) : dayMs;
  return { dayMs: days, timeMs, lengthMs: timeMs.map(() => stepMs), repeats, marks, numbering: "hours" };
}

function hourMarks({ options, table }: Reading, column: Column, first: number, highest: number): "start" | "end" {
  if (options.timeMarks) return options.timeMarks;
  if (END.test(column.words)) return "end";
  if (first === 0 || /start|begin/.test(column.words)) return "start";
  if (highest >= 24 || highest === 0 || table.layout.name !== "general") return "end";
  throw new ChoiceError(
    `${table.sheet.label}: ${quote(column.name)} has neither an hour 0 nor an hour 24, so hour 1 could start or end at 01:00. Give --time-marks start or --time-marks end.`,
    choiceOf("timeMarks"),
  );
}

/** A period's length follows from how many a day has. Markets move to shorter periods, and never back. */
function periodLengths({ table }: Reading, column: Column, dayMs: Float64Array, numbers: Float64Array): Float64Array {
  const counts = new Map<number, number>();
  numbers.forEach((number, i) => {
    if (number > (counts.get(dayMs[i]) ?? 0)) counts.set(dayMs[i], number);
  });
  const days = [...counts].sort(([a], [b]) => a - b);
  // Part of a day settles the length too, if only one of the layout's can hold so many periods.
  const fitting = (count: number): number | undefined => {
    const possible = (table.layout.periodMinutes ?? PERIOD_MINUTES).filter((minutes) => count * minutes <= 25 * 60);
    const isSole = possible.length === 1 && table.layout.periodMinutes !== undefined;
    return possible.find((minutes) => isSole || count * minutes >= 23 * 60);
  };
  const custom = /settlement|half|^sp$/.test(column.words) ? 30 : /quarter/.test(column.words) ? 15 : undefined;
  const whole = days.map(([, count]) => fitting(count));
  let minutes = Math.min(custom ?? 60, whole.find(Boolean) ?? custom ?? NaN);
  if (Number.isNaN(minutes) && days.length > 0) {
    throw new InputError(
      `${table.sheet.label}: no day has a full count of periods in ${quote(column.name)}, so their length is unknown. Give whole days, or a column of times.`,
    );
  }
  const lengths = new Map<number, number>();
  days.forEach(([day], i) => {
    minutes = Math.min(minutes, whole[i] ?? minutes);
    lengths.set(day, minutes * MINUTE_MS);
  });
  return dayMs.map((day) => lengths.get(day) ?? NaN);
}

function withinDay(ms: number): number {
  return ms < 25 * HOUR_MS ? ms : NaN;
}

function highestOf(numbers: Float64Array): number {
  return numbers.reduce((most, number) => Math.max(most, number || 0), 0);
}
