// A workbook stores dates as numbers, and may keep a unit only in the format that shows a number.
import { numberText } from "../sheets/sheet.js";
import { isUnit } from "../text/units.js";
import { walkXml } from "../text/walk-xml.js";
import { DAY_MS } from "../time/calendar.js";

/** Writes a cell's number as text that has only one reading. */
export type CellFormat = (value: number) => string;

/** The formats of dates and times that have a number and no code, as ranges. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
];

/** Quoted or escaped text, a currency in brackets, a bare sign; then padding, and colours or conditions. */
const LITERAL = /"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|([€£$¥/ ])|[_*].|\[(?![hms]+\])[^\]]*\]/gi;

/** The format of each style of cell, by the style's number. */
export function readFormats(label: string, styles: Uint8Array | undefined, dayZeroMs: number): CellFormat[] {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let section = "";
  if (styles) {
    walkXml(label, styles, {
      open(name, attributes) {
        if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) section = name;
        const { numFmtId = 0, formatCode = "" } = attributes();
        if (name === "numFmt" && section === "numFmts") codes.set(Number(numFmtId), formatCode.slice(0, 255));
        if (name === "xf" && section === "cellXfs") ids.push(Number(numFmtId));
      },
    });
  }
  const date: CellFormat = (days) => dateText(days, dayZeroMs);
  return ids.map((id) => {
    const code = codes.get(id);
    if (code === undefined) return BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to) ? date : numberText;
    const [first] = code.split(";");
    const pattern = first.replace(LITERAL, "");
    if (/^[^#?]*[ymdhs]/i.test(pattern.replace(/general|standard|[kmg]?wh/gi, ""))) return date;
    const unit = [...first.matchAll(LITERAL)]
      .flatMap((match) => match.slice(1).join(""))
      .join("")
      // These would be taken for part of the number.
      .replace(/[-+.,()]/g, " ")
      .trim();
    // A closing comma or a per cent sign shows another number than the one that is stored.
    const isShown = !/[0#],+$|%/.test(pattern) && (isUnit(unit) || unit === "W");
    return isShown ? (value): string => `${numberText(value)} ${unit}` : numberText;
  });
}

/** A date cell that holds ISO text. A workbook has no zones, so it is a time on the wall, even with a Z. */
export function isoCellText(text: string): string {
  return text.replace(/Z$/, "").replace(/^(1899-12-3[01]|1904-01-01)?T/, "");
}

/** A time with no date falls on day zero of the workbook's calendar, and 24:00 on the day after. */
function dateText(days: number, dayZeroMs: number): string {
  // Dates are stored as fractions of a day, a hair away from the second that was meant.
  const ms = Math.round((days * DAY_MS) / 1000) * 1000;
  if (!(ms >= 0 && days < 2e6)) return numberText(days);
  const text = new Date(dayZeroMs + ms).toISOString().slice(0, 19);
  if (ms > DAY_MS) return text;
  return ms === DAY_MS ? "24:00:00" : text.slice(11);
}
