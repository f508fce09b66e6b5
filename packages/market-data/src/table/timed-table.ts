import { rewriteForPublisher } from "../layouts/recognise.js";
import { reshape } from "../sheets/reshape.js";
import { HEAD_ROWS, type Sheet } from "../sheets/sheet.js";
import { dateFromTitle } from "../sheets/titled-day.js";
import { parseDate } from "../stamps/date-text.js";
import { findTimeColumns, isAboutTime, listTimeColumns, type TimeColumns } from "../stamps/time-columns.js";
import { quote } from "../text/wording.js";
import type { Offer } from "./choose-columns.js";
import { findTable } from "./find-table.js";

/** A table with a time for its rows. */
export interface TimedTable extends Offer {
  time: TimeColumns;
}

/** A sheet's table, in one of the shapes that are known; undefined if its rows have no times. */
export function openTable(sheet: Sheet, typedTime: string | undefined): TimedTable | undefined {
  const timed = findTimedTable(rewriteForPublisher(sheet) ?? reshape(sheet), typedTime);
  const dated = timed ? undefined : dateFromTitle(sheet);
  return dated ? findTimedTable(dated, typedTime) : timed;
}

function findTimedTable(sheet: Sheet, typedTime: string | undefined): TimedTable | undefined {
  const table = findTable(sheet);
  const time = table && findTimeColumns(table, typedTime);
  if (!table || !time) return undefined;
  const used = listTimeColumns(time);
  const columns = table.columns.filter((column) => {
    const isBlank = column.kind === "empty" && /^column \d+$/.test(column.name);
    return (
      (column.kind === "number" || column.kind === "empty") &&
      !isBlank &&
      !used.includes(column) &&
      !isAboutTime(column)
    );
  });
  return { table, time, columns };
}

/** Says why a sheet gave no table. */
export function explainNoTable({ label, head, scan }: Sheet): string {
  let late = 0;
  scan((cells, rowNumber) => {
    if (!late && rowNumber > HEAD_ROWS && rowNumber < 100 * HEAD_ROWS && cells.some(parseDate)) late = rowNumber;
  });
  if (late) {
    return `${label}: the data begin in row ${late}, with more than the limit of ${HEAD_ROWS - 1} rows above them. Remove some of those.`;
  }
  const row = head.findIndex((cells) => cells.some((cell) => /^\W*\d/.test(cell)));
  if (row < 0) return `${label} has no rows of data. Download or save it again.`;
  return `${label} has no column of dates that can be read; row ${row + 1} is ${quote(head[row].join(", "))}. Give each row a time such as 2024-03-01 06:00, with commas, semicolons or tabs between the cells.`;
}
