// A cell has one reading unless it looks like 1.234 or 1,234. Those wait for the rest of the column, which nearly always
// shows whether its decimal mark is the point or the comma.
import { type Cells, cellsOf } from "../table/cells.js";
import { isUnit } from "./units.js";

export type DecimalMark = "point" | "comma";

/** A column of text, read as numbers. */
export interface Numbers {
  /** NaN where a cell is missing or unreadable. A doubtful cell is read with its mark as a decimal mark. */
  values: Float64Array;
  /** The cells that hold digits but are not numbers. */
  unreadable: number[];
  /** The cells whose mark could also separate thousands, by mark. */
  doubtful: Record<DecimalMark, number[]>;
  /** The decimal marks that the other cells show. */
  shown: Record<DecimalMark, boolean>;
  /** Each unit or currency sign that is written in the cells, with the first cell that has it. */
  units: Map<string, number>;
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const [COMMA, MINUS, POINT, ZERO] = [44, 45, 46, 48];
const LONGEST_NUMBER = 64;
const LARGEST = 1e15;
const PARTS =
  /^([-+(]?) ?([^-+\d.,()]*)([-+(]?) ?([\d.,](?:[\d.,' ]*[\d.,])?)(e[-+]?\d+)? ?([-)]?)([^-+\d.,()]*)(\)?)$/i;
const GROUPED = /^[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*$/;

/** Reads each cell of a column. Text without a digit, such as "n/e", "-" or "#N/A", is missing. */
export function parseNumbers(cells: Cells): Numbers {
  const numbers: Numbers = {
    values: new Float64Array(cells.length),
    unreadable: [],
    doubtful: { point: [], comma: [] },
    shown: { point: false, comma: false },
    units: new Map(),
  };
  for (let i = 0; i < cells.length; i++) {
    const cell = cells.at(i);
    const value = parsePlain(cell, i, numbers);
    numbers.values[i] = Number.isNaN(value) ? parseDressed(cell, i, numbers) : value;
  }
  return numbers;
}

/** Whether a cell is a number in any of the forms that are read. */
export function isNumber(cell: string): boolean {
  return (
    /^-?\d+(\.\d+)?(e\+?\d+)?$/i.test(cell) ||
    (/\d/.test(cell.normalize("NFKC")) && !Number.isNaN(parseNumbers(cellsOf([cell])).values[0]))
  );
}

/** Why a cell that holds digits cannot be read, to follow its text in a message. */
export function explainUnreadable(cell: string): string {
  const isLarge = Math.abs(Number(cell.replace(/[,' ](?=\d{3}\b)/g, "").replace(",", "."))) >= LARGEST;
  return isLarge ? "is not a number below the limit of 10^15" : "is not a number";
}

/** Settles the doubtful cells: those whose mark is not the `decimal` one count thousands. */
export function applyDecimalMark({ values, doubtful }: Numbers, decimal: DecimalMark): void {
  for (const i of doubtful[decimal === "point" ? "comma" : "point"]) values[i] = Math.round(values[i] * 1000);
}

/** The usual case, such as -12.5 or 12,5, or else NaN. Up to 15 digits, one division rounds as `Number` does. */
function parsePlain(cell: string, index: number, numbers: Numbers): number {
  const first = cell.charCodeAt(0) === MINUS ? 1 : 0;
  if (cell.length - first > 15 || cell.length === first) return NaN;
  let digits = 0;
  let markAt = -1;
  for (let at = first; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + (code - ZERO);
    else if (markAt < 0 && at > first && (code === POINT || code === COMMA)) markAt = at;
    else return NaN;
  }
  if (markAt >= 0) {
    const decimals = cell.length - 1 - markAt;
    const isDoubtful = decimals === 3 && markAt - first <= 3 && cell.charCodeAt(first) !== ZERO;
    noteMark(numbers, cell.charCodeAt(markAt) === POINT, isDoubtful, index);
    digits /= POWERS_OF_TEN[decimals];
  }
  return first ? 0 - digits : digits;
}

/** Any other form: spaces, signs and brackets, separated thousands, an exponent, a currency sign or a unit. */
function parseDressed(cell: string, index: number, numbers: Numbers): number {
  if (!/[\d０-９]/.test(cell) || cell.includes("#DIV/0")) return NaN;
  const text = cell
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[−–—‐‑]/g, "-")
    .replace(/[’ʼ]/g, "'")
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^=?"(.*)"$|^'/, "$1");
  const parts = text.length <= LONGEST_NUMBER ? PARTS.exec(text) : null;
  const [, outerSign, before = "", innerSign, body = "", exponent = "", innerEnd, after = "", outerEnd] = parts ?? [];
  const sign = `${outerSign}${innerSign}|${innerEnd}${outerEnd}`;
  const unit = `${before.trim()} ${after.trim()}`.trim();
  const isWellFormed = /^([-+]?\||\|-|\(\|\))$/.test(sign) && (!unit || numbers.units.has(unit) || isUnit(unit));
  const size = isWellFormed ? Number(`${plainDigits(body, exponent !== "", index, numbers)}${exponent}`) : NaN;
  if (!(size < LARGEST)) {
    numbers.unreadable.push(index);
    return NaN;
  }
  if (unit && !numbers.units.has(unit)) numbers.units.set(unit, index);
  return /[-(]/.test(sign) ? 0 - size : size;
}

/** Digits and marks as `Number` reads them, or undefined if the marks make no sense. */
function plainDigits(body: string, hasExponent: boolean, index: number, numbers: Numbers): string | undefined {
  if (/^\d+$/.test(body)) return body;
  const [, whole = "", mark, fraction] = /^(.*)([.,])(\d*)$/.exec(body) ?? [];
  if (mark && !whole.includes(mark) && (/^\d*$/.test(whole) || GROUPED.test(whole))) {
    noteMark(numbers, mark === ".", !hasExponent && GROUPED.test(body), index);
    return `${whole.replace(/\D/g, "")}.${fraction}`;
  }
  const separator = GROUPED.exec(body)?.[1];
  if (separator === "." || separator === ",") noteMark(numbers, separator === ",", false, index);
  return separator && body.replace(/\D/g, "");
}

function noteMark({ doubtful, shown }: Numbers, isPoint: boolean, isDoubtful: boolean, index: number): void {
  if (isDoubtful) (isPoint ? doubtful.point : doubtful.comma).push(index);
  else if (isPoint) shown.point = true;
  else shown.comma = true;
}
