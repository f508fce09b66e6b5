import { midnightMs } from "../time/calendar.js";

/** A written date under each reading, as its midnight in ms; NaN where a reading gives no real date. */
export interface DateText {
  /** The start of the cell that the date takes up. */
  text: string;
  /** False when the year comes first or the month is named: then the readings agree. */
  isNumeric: boolean;
  dmy: number;
  mdy: number;
  /** Only for three numbers of two digits. */
  ymd: number;
}

/** English, German, French, Spanish, Portuguese, Italian, Dutch and the Nordic languages. */
const MONTHS = [
  /^(j[aä]n|ene|gen)/,
  /^f[eé][bv]/,
  /^(m[aä]r|mrz|mrt|maart)/,
  /^a[pbv]r/,
  /^(ma[yijg]|mei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|ago|ao[uû])/,
  /^se[pt]/,
  /^o[cktu]t/,
  /^nov/,
  /^(d[eéi]c|de[zs])/,
];
const WEEKDAY = /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|mo|di|mi|do|fr|sa|so)\.?,? +/i;
const NUMERIC = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/;
const CERTAIN = [
  /^(?<year>\d{4})[-/.年](?<month>\d\d?|\p{L}{3,10})[-/.月](?<day>\d\d?)(?!\d)日?/u,
  /^(?<day>\d\d?)(?:st|nd|rd|th|er)?(?: de| of)?[-./ ]{0,2}(?<month>\p{L}{3,10})(?: de)?[-.,/ ]{0,3}(?<year>\d{4}|\d\d(?!:))(?!\d)/u,
  /^(?<month>\p{L}{3,10})[-./ ]{1,2}(?<day>\d\d?)(?:st|nd|rd|th)?[-,/ ]{1,2}(?<year>\d{4}|\d\d(?!:))(?!\d)/u,
  /^(?<year>(?:19|20)\d\d)(?<month>\d\d)(?<day>\d\d)(?=[T_: ]\d\d:?\d\d)/,
  /^(?<year>\d{4})-(?<month>\d\d)$/,
  /^(?<month>\p{L}{3,10})[- ](?<year>\d{4})$/u,
];

/** The date with which a cell begins, if it has the shape of one. */
export function parseDate(cell: string): DateText | undefined {
  const lead = /^\s*"?/.exec(cell)?.[0] ?? "";
  const skipped = lead.length + (WEEKDAY.exec(cell.slice(lead.length))?.[0].length ?? 0);
  const rest = cell.slice(skipped, skipped + 40).replace(/\s/g, " ");
  const numeric = NUMERIC.exec(rest);
  if (numeric) {
    const [text, first, , second, last] = numeric;
    return {
      text: cell.slice(0, skipped + text.length),
      isNumeric: true,
      dmy: midnightMs(fullYear(last), +second, +first),
      mdy: midnightMs(fullYear(last), +first, +second),
      ymd: first.length === 2 && last.length === 2 ? midnightMs(fullYear(first), +second, +last) : NaN,
    };
  }
  for (const pattern of CERTAIN) {
    const match = pattern.exec(rest);
    if (!match?.groups) continue;
    const { year, month, day = "1" } = match.groups;
    const isNamed = Number.isNaN(Number(month));
    const monthNumber = isNamed ? MONTHS.findIndex((name) => name.test(month.toLowerCase())) + 1 : Number(month);
    if (isNamed && monthNumber === 0) continue;
    const ms = midnightMs(fullYear(year), monthNumber, Number(day));
    return { text: cell.slice(0, skipped + match[0].length), isNumeric: false, dmy: ms, mdy: ms, ymd: ms };
  }
  return undefined;
}

function fullYear(year: string): number {
  if (year.length === 4) return Number(year);
  return Number(year) + (Number(year) < 70 ? 2000 : 1900);
}
