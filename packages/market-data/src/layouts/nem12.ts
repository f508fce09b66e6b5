// In Australia's meter data format, a 200 record opens a channel with its unit and interval, each 300 record holds a
// day of it, and 400 records give the quality of parts of that day.
import { InputError } from "@penstock/numerics";
import { MAX_COLUMNS } from "../limits.js";
import { clean, HEAD_ROWS, type Sheet } from "../sheets/sheet.js";
import { MINUTE_MS, midnightMs } from "../time/calendar.js";

/** One meter's day, in each channel of one interval. */
interface Day {
  rowNumber: number;
  meter: string;
  dayMs: number;
  minutes: number;
  channels: Map<string, string[]>;
}

/** A NEM12 file as a table with a row for each interval and a column for each channel. */
export function tabulateNem12(sheet: Sheet): Sheet | undefined {
  const opening = sheet.head.slice(0, 4).findIndex(([record]) => record === "200");
  if (
    opening < 0 ||
    !sheet.head.slice(opening + 1, opening + 9).some(([record, date]) => record === "300" && /^\d{8}$/.test(date))
  )
    return undefined;
  const days = readDays(sheet);
  const names = [...new Set(days.flatMap(({ channels }) => [...channels.keys()]))].slice(0, MAX_COLUMNS);
  function* rows(): Generator<[string[], number]> {
    yield [["NEM12"], 0];
    yield [["start", "end", "NMI", "length", ...names], 0];
    for (const { rowNumber, meter, dayMs, minutes, channels } of days) {
      const at = (k: number): string => new Date(dayMs + k * minutes * MINUTE_MS).toISOString().slice(0, 16);
      for (let k = 0; k * minutes < 1440; k++) {
        const values = names.map((name) => channels.get(name)?.[k] ?? "");
        yield [[at(k), at(k + 1), `NMI ${meter}`, `${minutes} min`, ...values], rowNumber + 2];
      }
    }
  }
  const head: string[][] = [];
  for (const [row] of rows()) if (head.push(row) === HEAD_ROWS) break;
  const scan: Sheet["scan"] = (visit) => {
    for (const [row, rowNumber] of rows()) visit(row, rowNumber);
  };
  return { ...sheet, head, scan, rowOffset: 2, hasDecimalPoints: true };
}

function readDays({ label, scan }: Sheet): Day[] {
  const days = new Map<string, Day[]>();
  let [meter, channel, minutes, values] = ["", "", NaN, [] as string[]];
  scan((written, rowNumber) => {
    const [record, ...cells] = written.map(clean);
    if (record === "200") [meter, channel, minutes] = [cells[0], `${cells[3]} (${cells[6]})`, Number(cells[7])];
    // Quality N marks values that were never read, and stand as zeros.
    if (record === "400" && cells[2] === "N") values.fill("", Number(cells[0]) - 1, Number(cells[1]));
    if (record !== "300") return;
    const [, year, month, date] = /^(\d{4})(\d\d)(\d\d)$/.exec(cells[0]) ?? [];
    const [dayMs, count] = [midnightMs(Number(year), Number(month), Number(date)), 1440 / minutes];
    const quality = cells.findIndex((cell) => /^[AEFNSV]\d*$/i.test(cell));
    if (
      Number.isNaN(dayMs) ||
      !Number.isInteger(minutes) ||
      (quality < 0 ? cells.findLastIndex(Boolean) : quality - 1) !== count
    ) {
      throw new InputError(
        `${label}, row ${rowNumber}: a NEM12 day must have a date, and a value for each interval that its 200 record gives. Download the file again.`,
      );
    }
    values = cells.slice(1, 1 + count).map((value) => (cells[quality] === "N" ? "" : value));
    // A channel's day that comes again gets rows of its own, to be dropped or refused as any duplicates are.
    const key = [meter, dayMs, minutes].join();
    const versions = days.get(key) ?? [];
    const day = versions.at(-1);
    if (day && !day.channels.has(channel)) day.channels.set(channel, values);
    else versions.push({ rowNumber, meter, dayMs, minutes, channels: new Map([[channel, values]]) });
    days.set(key, versions);
  });
  return [...days.values()].flat();
}
