import { InputError } from "@penstock/numerics";
import { ChoiceError, choiceOf } from "../open-choice.js";
import { clean } from "../sheets/sheet.js";
import { parseDate } from "../stamps/date-text.js";
import { listTimeColumns, type TimeColumns } from "../stamps/time-columns.js";
import type { WallTimes } from "../stamps/wall-times.js";
import { kindOf } from "../table/cell-kind.js";
import type { Reading } from "../table/reading.js";
import type { Column } from "../table/table.js";
import { counted, quote } from "../text/wording.js";

const SUMMARY =
  /^\W*(sub|grand )?(total|sum|summe|gesamt|average|avg|mean|mittel|min|max|median|count|peak|base|off.?peak)/i;

/**
 * Checks the rows that have no time. Footers, totals, comments and repeated headers are passed over; anything else might be data,
 * and is refused.
 */
export function checkTimelessRows(
  reading: Reading,
  columns: TimeColumns,
  { dayMs, timeMs }: WallTimes,
  series: readonly Column[],
): void {
  const { table, options } = reading;
  const last = dayMs.findLastIndex((day, i) => !Number.isNaN(day + timeMs[i]));
  const timeColumns = listTimeColumns({
    ...columns,
    end: undefined,
    flag: undefined,
    zone: undefined,
    twin: undefined,
  });
  const above = table.sheet.head.slice(0, table.firstRow - 1);
  let skipped = 0;
  for (let row = 0; row < dayMs.length; row++) {
    if (!Number.isNaN(dayMs[row] + timeMs[row])) continue;
    const parts = timeColumns.map((column) => clean(reading.cells(column).at(row)));
    const time = parts.join(" ").trim();
    if (/^(#|\/\/)\s/.test(time)) continue;
    if (row > last && parseDate(time)) {
      reading.warn(`Row ${reading.rowNumbers[row]} was passed over, as ${quote(time)} is not a whole date and time.`);
    }
    const cells = series.map((column) => clean(reading.cells(column).at(row)));
    const isHeading = (cell: string, k: number): boolean => above.some((heading) => heading[series[k].index] === cell);
    if (
      cells.every((cell, k) => kindOf(cell) === "empty" || isHeading(cell, k)) &&
      (row > last || !/^\d.*\d:\d/.test(time))
    )
      continue;
    const hasFigure = cells.some((cell) => kindOf(cell) === "number");
    const isFooter = row > last && !/^\d/.test(time) && !(hasFigure && /\d:\d/.test(time));
    if (isFooter || parts.some((part) => SUMMARY.test(part))) {
      if (hasFigure) skipped++;
      continue;
    }
    const isFar = /\b(1[0-8]|2[2-9]|[03-9]\d)\d\d\b/.test(parseDate(time)?.text ?? parts[0]);
    const why = isFar ? "is outside the limit of the years 1900 to 2199" : "is not a date and time that can be read";
    const fault = time ? `${quote(time)} ${why}` : "there is a value but no time";
    const order = options.dateOrder ? `, or change --date-order from ${options.dateOrder}` : "";
    const message = `${reading.place(row)}: ${fault}. Correct or remove the row${order}.`;
    throw order ? new ChoiceError(message, choiceOf("dateOrder")) : new InputError(message);
  }
  if (skipped > 0) reading.warn(`Passed over ${counted(skipped, "row")} with a total or another figure but no time.`);
}

/** The rows that have an instant, in rising order and one for each instant, and the pairs that share one. */
export function orderRows(instants: Float64Array): { rows: Int32Array; clashes: [number, number][] } {
  let rows = new Int32Array(instants.length);
  let [count, isRising, isFalling] = [0, true, true];
  for (let row = 0; row < instants.length; row++) {
    if (Number.isNaN(instants[row])) continue;
    if (count > 0 && instants[row] <= instants[rows[count - 1]]) isRising = false;
    if (count > 0 && instants[row] >= instants[rows[count - 1]]) isFalling = false;
    rows[count++] = row;
  }
  rows = rows.subarray(0, count);
  if (isRising || isFalling) return { rows: isRising ? rows : rows.reverse(), clashes: [] };
  const clashes: [number, number][] = [];
  const unique: number[] = [];
  for (const row of Array.from(rows).sort((a, b) => instants[a] - instants[b])) {
    const kept = unique[unique.length - 1];
    if (instants[row] === instants[kept]) clashes.push([kept, row]);
    else unique.push(row);
  }
  return { rows: Int32Array.from(unique), clashes };
}
