// Some tables keep part of the time outside their rows. These turn them into sheets with one step to a row.
import { parseDate } from "../stamps/date-text.js";
import { clean, HEAD_ROWS, type RowVisitor, type Sheet } from "./sheet.js";

const HOUR_NAME = /^(?:h|he|hr|hour|hour ending|hora|stunde)?[ _]?(\d\d?)[AB]?(?: ?Q[1-4])?$/i;
const CLOCK_NAME = /^\d\d?:\d\d(:00)?( ?- ?\d\d?:\d\d)?$/;
/** What a workbook adds to a date. */
const MIDNIGHT = "T00:00:00";
const FEWEST_HOURS = 23;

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
  const scan = (visit: RowVisitor): void => {
    for (const [i, row] of rows.entries()) visit(row, i + 1);
  };
  return { ...sheet, label: `${sheet.label} (its columns read as rows)`, head: rows.slice(0, HEAD_ROWS), scan };
}

/** A row for each day and a column for each hour or quarter-hour. */
function unpivotHours(sheet: Sheet): Sheet | undefined {
  const at = sheet.head.findIndex((row) => row.length > FEWEST_HOURS && hourColumns(row).length >= FEWEST_HOURS);
  const days = sheet.head.slice(at + 1, at + 4);
  if (
    at < 0 ||
    !days.some((row) => row.some(parseDate)) ||
    days.some((row) => row.some((cell) => /\d[ T](?!00:00)\d\d?:/.test(cell)))
  )
    return undefined;
  const header = sheet.head[at];
  const hours = hourColumns(header);
  const labels = [...header.keys()].filter((index) => index < hours[0]);
  const isClock = CLOCK_NAME.test(header[hours[0]]);
  // An hour's name is followed by its quarter's, if it has one.
  const names = hours.map((index) => (isClock ? [header[index]] : header[index].replace(/^\D+/, "").split(/ ?Q/i)));
  const headings = isClock ? ["time"] : ["hour", "quarter"].slice(0, names[0].length);
  return rewrite(sheet, (visit) => (row, rowNumber) => {
    const lead = labels.map((index) => row[index] ?? "");
    if (rowNumber <= at) visit(row, rowNumber);
    else if (rowNumber === at + 1) visit([...lead, ...headings, "hourly value"], rowNumber);
    else {
      hours.forEach((index, k) => {
        // The column for the extra hour of autumn is empty on every other day.
        if (clean(row[index]) || !/^25$|B$/i.test(names[k][0]))
          visit([...lead, ...names[k], row[index] ?? ""], rowNumber);
      });
    }
  });
}

function hourColumns(row: readonly string[]): number[] {
  const clocks = [...row.keys()].filter((index) => CLOCK_NAME.test(row[index]));
  if (clocks.length >= FEWEST_HOURS) return clocks;
  const hours = [...row.keys()].filter((index) => HOUR_NAME.test(row[index]));
  const numbers = [...new Set(hours.map((index) => Number(HOUR_NAME.exec(row[index])?.[1])))];
  const isCount =
    numbers.length >= FEWEST_HOURS && numbers[0] <= 1 && numbers.every((number, k) => number === numbers[0] + k);
  return isCount && !row.some(parseDate) ? hours : [];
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

/** A sheet whose rows pass through a transform. Rows keep their numbers, and those above the data their places. */
function rewrite(sheet: Sheet, transform: (visit: RowVisitor) => RowVisitor): Sheet {
  const head: string[][] = [];
  const visitHead = transform((row) => head.push([...row]));
  for (const [i, row] of sheet.head.entries()) if (head.length < HEAD_ROWS) visitHead(row, i + 1);
  return { ...sheet, head, scan: (visit) => sheet.scan(transform(visit)) };
}
