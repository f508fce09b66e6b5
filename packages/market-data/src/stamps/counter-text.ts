import { clean } from "../sheets/sheet.js";

const LABELLED = /^(?:HE? ?)?(\d{1,3})(?::00)*(?:A| ?([XB*]|DST))?$/i;
const QUARTER = /^H([1-9]\d?)Q([1-4])$/i;

/** A numbered hour or period, such as "7", "7.0", "H7", "07:00" or the quarter-hour "H2Q3"; NaN for any other text. */
export function parseCounter(cell: string): number {
  const text = clean(cell).normalize("NFKC");
  const quarter = QUARTER.exec(text);
  if (quarter) return 4 * (Number(quarter[1]) - 1) + Number(quarter[2]);
  const number = Number(LABELLED.exec(text)?.[1] ?? (text.replace(",", ".") || NaN));
  return Number.isInteger(number) && number >= 0 && number < 1000 ? number : NaN;
}

/** Whether an hour is marked as the second of two, as in "02X", "02*" or "3B". */
export function isMarkedRepeat(cell: string): boolean {
  return /([XB*]|DST)\s*$/i.test(cell);
}
