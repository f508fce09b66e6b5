// A table with a row for each day and a column for each hour or quarter-hour.
import { parseDate } from "../stamps/date-text.js";
import { KEY_NAME } from "../table/role-words.js";
import { words } from "../text/names.js";
import { isNumber } from "../text/numbers.js";
import { isUnit } from "../text/units.js";
import { clean, rewrite, type Sheet } from "./sheet.js";

const HOUR_NAME = /^(?:hh?|he|hr|hour|hour ending|hora|stunde)?[ _]?(\d\d?)[AB]?(?: ?Q[1-4])?$/i;
export const CLOCK_NAME = /^\d\d?:\d\d(:00)?( ?(-|–|->|→) ?\d\d?:\d\d)?$|^\d\d? ?[-–] ?\d\d?$|^\d\d?:\d\d ?[AP]M$/i;
/** Where an hour's name may have a unit, as in "00:30 (kWh)" or "KWH_1". */
const BESIDE_HOUR = / ?[[(](.{2,12})[\])]$|^([kM]Wh?)[ _]?(?=\d)|[ _]([kM]Wh?)$/i;
export const FEWEST_HOURS = 23;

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
  const valueName = `hourly value${unitIn(header[hours[0]]) && ` (${unitIn(header[hours[0]])})`}`;
  // A number before the hours is a summary of the day, unless its name says that it tells rows apart.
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
  const isClock = CLOCK_NAME.test(withoutUnit(header[hours[0]]));
  // An hour's name is followed by its quarter's, if it has one.
  const names = hours
    .map((index) => withoutUnit(header[index]))
    .map((name) => (isClock ? [name] : name.replace(/^\D+/, "").split(/ ?Q/i)));
  const headings = isClock ? ["time"] : ["hour", "quarter"].slice(0, names[0].length);
  return rewrite({ ...sheet, warning }, (visit) => (row, rowNumber) => {
    const lead = labels.map((index) => row[index] ?? "");
    if (rowNumber <= at) visit(row, rowNumber);
    else if (rowNumber === at + 1) visit([...labelNames, ...headings, valueName], rowNumber);
    else if (rowNumber < end && lead.join() !== leadNames) {
      hours.forEach((index, k) => {
        // The columns for the extra hour of autumn are empty on every other day.
        if (clean(row[index]) || !/^(25|49|50)$|B$/i.test(names[k][0]))
          visit([...lead, ...names[k], row[index] ?? ""], rowNumber);
      });
    }
  });
}

function unitIn(name: string): string {
  const unit = BESIDE_HOUR.exec(name)?.slice(1).find(Boolean) ?? "";
  return isUnit(unit) ? unit : "";
}

function withoutUnit(name: string): string {
  return unitIn(name) ? name.replace(BESIDE_HOUR, "") : name;
}

function hourColumns(written: readonly string[]): number[] {
  const row = written.map(withoutUnit);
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
