// Some tables keep part of the time outside their rows. These turn them into sheets with one step to a row.

import { parseDate } from "../stamps/date-text.js";
import { CLOCK_NAME, FEWEST_HOURS, unpivotHours } from "./day-rows.js";
import { clean, HEAD_ROWS, rewrite, rowsOf, type Sheet } from "./sheet.js";

/** What a workbook adds to a date. */
const MIDNIGHT = "T00:00:00";

/** The same data with one step to a row, if they are laid out otherwise. */
export function reshape(sheet: Sheet): Sheet {
  return transposeDay(sheet) ?? unpivotHours(sheet) ?? dateSections(sheet) ?? sheet;
}

/** One day, named in the title, with a column for each period and a row for each series, as in OMIE's reports. */
function transposeDay(sheet: Sheet): Sheet | undefined {
  const { head } = sheet;
  const at = head.findIndex((row) => row[0] === "" && /^(1,2|H1Q1,H1Q2)$/.test(row.slice(1, 3).join()));
  const periods = head[at]?.filter(Boolean) ?? [];
  const dates = head
    .slice(0, Math.max(at, 0))
    .flat()
    .filter((cell) => parseDate(cell)?.text === cell);
  if (periods.length < FEWEST_HOURS || dates.length !== 1 || head.length === HEAD_ROWS) return undefined;
  const series = head.slice(at + 1).filter(([name]) => name);
  if (series.some((row) => row.some(parseDate))) return undefined;
  const rows = [
    ...head.slice(0, at),
    ["date", "period", ...series.map(([name]) => name)],
    ...periods.map((_, k) => [dates[0], String(k + 1), ...series.map((row) => row[k + 1] ?? "")]),
  ];
  return { ...sheet, label: `${sheet.label} (its columns read as rows)`, ...rowsOf(rows) };
}

/** Each day's date alone in a row, above rows that begin with times of day, as in ENTSO-E's workbooks. */
function dateSections(sheet: Sheet): Sheet | undefined {
  const first = sheet.head.findIndex((row) => CLOCK_NAME.test(row[0]));
  if (first < 0 || sheet.head[first].some(parseDate) || !sheet.head.slice(0, first).some(isHeading)) return undefined;
  return rewrite(sheet, (visit) => {
    let date = "";
    return (row, rowNumber) => {
      const cell = clean(row[0]);
      if (CLOCK_NAME.test(cell)) return visit([`${date} ${cell}`, ...row.slice(1)], rowNumber);
      if (!isHeading(row)) return visit(row, rowNumber);
      date = cell.replace(MIDNIGHT, "");
      visit([], rowNumber);
    };
  });
}

function isHeading(row: readonly string[]): boolean {
  const cell = clean(row[0]).replace(MIDNIGHT, "");
  return parseDate(cell)?.text === cell && !row.slice(1).some(clean);
}
