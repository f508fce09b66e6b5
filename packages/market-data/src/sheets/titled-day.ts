// One day's results may have their date only in a title, above rows that give an hour, a period or a time of day.
import { parseCounter } from "../stamps/counter-text.js";
import { parseDate } from "../stamps/date-text.js";
import { CLOCK_NAME } from "./day-rows.js";
import { clean, rewrite, type Sheet } from "./sheet.js";

/** The same sheet with the date of its title in each row, if it has one such date. A later title starts another day. */
export function dateFromTitle(sheet: Sheet): Sheet | undefined {
  const { head } = sheet;
  const countsUp = (at: number, index: number): boolean => {
    const below = head.slice(at + 1, at + 6).filter((row) => row.some(Boolean));
    const cells = [head[at], below[0], below[1]].map((row) => row?.[index] ?? "");
    const [first, ...next] = cells.map(parseCounter);
    return (
      cells.every((cell) => CLOCK_NAME.test(cell)) ||
      (first <= 1 && next.every((number, k) => number === first + k + 1))
    );
  };
  const first = head.findIndex((row, at) => row.some((_, index) => countsUp(at, index)));
  const header = head.slice(0, Math.max(first, 0)).findLastIndex((row) => row.some(Boolean));
  const firstDate = soleDate(head.slice(0, header + 1).map((row) => row.join(" ")));
  if (!firstDate) return undefined;
  const column = head[first].findIndex((_, index) => countsUp(first, index));
  const hasNames = head[header].filter(Boolean).length > 1;
  return rewrite(sheet, (visit) => {
    let date = firstDate;
    return (row, rowNumber) => {
      const cell = clean(row[column]);
      if (rowNumber === header + 1 && hasNames) return visit(["date", ...row], rowNumber);
      const isStep =
        CLOCK_NAME.test(cell) ||
        (/^(HE? ?)?\d/i.test(cell) && !parseDate(cell) && !/^(total|sum|average)/i.test(clean(row[0])));
      if (rowNumber > first && isStep) return visit([date, ...row], rowNumber);
      const line = row.map(clean).filter(Boolean).join(" ");
      if (rowNumber > first) date = soleDate([line]) ?? date;
      // A title stays, for the zone or unit that it may name, but must not pass for a row of data.
      visit(rowNumber <= first && line ? [`# ${line}`] : [], rowNumber);
    };
  });
}

/** The one date in some lines, leaving aside those that tell when the file was made. */
function soleDate(lines: readonly string[]): string | undefined {
  const dates = lines
    .filter((line) => !/creat|generat|publi|print|updat|download|export|erstellt/i.test(line))
    .map((line) => line.slice(0, 300))
    .flatMap((line) => {
      const found: string[] = [];
      let end = 0;
      for (const { index } of line.matchAll(/(?<![\p{L}\d])[\p{L}\d]/gu)) {
        const text = index >= end && parseDate(line.slice(index))?.text;
        if (!text) continue;
        found.push(text);
        end = index + text.length;
      }
      return found;
    });
  return new Set(dates).size === 1 ? dates[0] : undefined;
}
