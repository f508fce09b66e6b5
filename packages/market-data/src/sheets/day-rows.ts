// A table with a row for each day and a column for each hour or quarter-hour.
import { parseDate } from "../stamps/date-text.js";
import { words } from "../text/names.js";
import { isNumber } from "../text/numbers.js";
import { clean, rewrite, type Sheet } from "./sheet.js";

const HOUR_NAME = /^(?:h|he|hr|hour|hour ending|hora|stunde)?[ _]?(\d\d?)[AB]?(?: ?Q[1-4])?$/i;
export const CLOCK_NAME = /^\d\d?:\d\d(:00)?( ?(-|–|->|→) ?\d\d?:\d\d)?$|^\d\d? ?[-–] ?\d\d?$|^\d\d?:\d\d ?[AP]M$/i;
export const FEWEST_HOURS = 23;

/** A number before the hours is a summary of the day, unless its name says that it tells rows apart. */
const KEY_NAME =
  /\b(id|no|nr|number|code|node|pnode|ptid|meter|account|site|customer|channel|zone|area|version|sequence)\b/;

/** The same data with one step to a row, if the sheet has such a table. */
export function unpivotHours(sheet: Sheet): Sheet | undefined {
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
  const isSummary = (index: number): boolean =>
    !KEY_NAME.test(words(header[index])) && days.some((row) => isNumber(row[index] ?? ""));
  const labels = [...header.keys()].filter((index) => index < hours[0]);
  const labelNames = labels.map((index) => (isSummary(index) ? `${header[index]} (daily summary)` : header[index]));
  const end = findSecondTable(sheet, at);
  const warning =
    end < Infinity
      ? `A second table, from row ${end}, was passed over. To read it, save it as a file of its own.`
      : undefined;
  const leadNames = labels.map((index) => header[index]).join();
  const isClock = CLOCK_NAME.test(header[hours[0]]);
  // An hour's name is followed by its quarter's, if it has one.
  const names = hours.map((index) => (isClock ? [header[index]] : header[index].replace(/^\D+/, "").split(/ ?Q/i)));
  const headings = isClock ? ["time"] : ["hour", "quarter"].slice(0, names[0].length);
  return rewrite({ ...sheet, warning }, (visit) => (row, rowNumber) => {
    const lead = labels.map((index) => row[index] ?? "");
    if (rowNumber <= at) visit(row, rowNumber);
    else if (rowNumber === at + 1) visit([...labelNames, ...headings, "hourly value"], rowNumber);
    else if (rowNumber < end && lead.join() !== leadNames) {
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

/** The number of the row at which another table begins, with a title or names of its own; Infinity if none does. */
function findSecondTable({ head, scan }: Sheet, headerAt: number): number {
  const header = head[headerAt].filter(Boolean).join();
  let [from, hasNames, hasDays, found] = [Infinity, false, false, Infinity];
  scan((row, rowNumber) => {
    const cells = row.map(clean).filter(Boolean);
    if (rowNumber <= headerAt + 1 || found < Infinity || cells.length === 0) return;
    if (cells.some(parseDate) && cells.length > 1) {
      if (hasNames && hasDays) found = from;
      [from, hasNames, hasDays] = [Infinity, false, true];
      return;
    }
    if (cells.join() !== header) from = Math.min(from, rowNumber);
    hasNames ||= cells.filter((cell) => !isNumber(cell)).length > 1 || hourColumns(cells).length > 0;
  });
  return found;
}
