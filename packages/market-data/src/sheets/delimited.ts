import { InputError } from "@penstock/numerics";
import Papa from "papaparse";
import { MAX_ROW_LENGTH, MAX_ROWS } from "../limits.js";
import { counted } from "../text/wording.js";
import { clean, HEAD_ROWS, type RowVisitor, type Sheet } from "./sheet.js";

/** In order of trust: a comma may be a decimal mark, but a tab is hardly ever anything else. */
const DELIMITERS = ["\t", ";", "|", ","];

/** Tuned: the rows of a chunk this long are collected as young garbage. */
const CHUNK_LENGTH = 2 ** 15;

const [LF, CR] = [10, 13];

/** Puts some whole lines right before they are split. */
type Mend = (text: string) => string;

/** UTF-8 with commas, semicolons, tabs or bars between its cells, and any line endings. It is never held whole as text. */
export function openDelimited(file: string, bytes: Uint8Array): Sheet {
  checkRowCount(file, bytes);
  const mends: Mend[] = [(text) => (text.includes("\r") ? text.replace(/\r\r?\n|\r/g, "\n") : text)];
  const mend: Mend = (text) => mends.reduce((mended, next) => next(mended), text);
  let headEnd = 0;
  for (let row = 0; row < HEAD_ROWS && headEnd < MAX_ROW_LENGTH; row++) headEnd = endOfLine(bytes, headEnd);
  const start = new TextDecoder().decode(bytes.subarray(0, Math.min(headEnd, MAX_ROW_LENGTH)));
  const firstLines = (): string[] => mend(start).split("\n", HEAD_ROWS);
  mends.push(...findPadding(firstLines()));
  const lines = firstLines();
  let delimiter = /^"?sep=(.)/i.exec(lines[0])?.[1] ?? findDelimiter(lines);
  if (!delimiter && lines.some((line) => /^".*"$/.test(line) && /[,;\t]/.test(line))) {
    // A spreadsheet that opened the file as one column has saved each whole row in quotes.
    mends.push((text) => text.replace(/^"(.*)"$/gm, (_, row: string) => row.replaceAll('""', '"')));
    delimiter = findDelimiter(firstLines());
  }
  // A space after the delimiter would keep the quotes from holding a cell together.
  if (delimiter === "," && lines.some((line) => /, +"[^",]*\d,\d[^"]*"/.test(line))) {
    mends.push((text) => text.replace(/, +"/g, ',"'));
  }
  const source = { file, bytes, mend, delimiter: delimiter ?? "," };
  const head: string[][] = [];
  parseRows(source, (cells) => head.push(cells.map(clean)), HEAD_ROWS);
  return { file, label: file, delimiter, head, scan: (visit, skips) => parseRows(source, visit, Infinity, skips) };
}

/** A spreadsheet that expected the other delimiter has padded the rows with it, as in "time;price,,". */
function findPadding([first, second = ""]: readonly string[]): Mend[] {
  if (first.endsWith(",") && first.includes(";")) return [(text) => text.replace(/(?<!,),+$/gm, "")];
  const isPadded = (line: string): boolean => /^[^;]*;+$/.test(line) && line.includes(",");
  return isPadded(first) && isPadded(second) ? [(text) => text.replace(/(?<!;);+$/gm, "")] : [];
}

function checkRowCount(file: string, bytes: Uint8Array): void {
  if (bytes.length <= 2 * MAX_ROWS) return;
  const newline = bytes.includes(LF) ? LF : CR;
  for (let rows = 0, at = bytes.indexOf(newline); at >= 0; at = bytes.indexOf(newline, at + 1)) {
    if (++rows > MAX_ROWS)
      throw new InputError(`${file} has more than the limit of ${counted(MAX_ROWS, "row")}. Split it.`);
  }
}

/** The most trusted delimiter that stands, outside quotes, in about as many lines of data as any other. */
function findDelimiter(lines: readonly string[]): string | undefined {
  const withDigits = lines.filter((line) => /\d/.test(line));
  const bare = (withDigits.length ? withDigits : lines).map((line) => line.replace(/"[^"]*"/g, "x").trim());
  // A bar is also part of names such as BZN|DK1, so it must be in the header too.
  const counts = DELIMITERS.map((delimiter) =>
    delimiter === "|" && !lines[0].replace(/"[^"]*"|BZN\|/g, "").includes("|")
      ? 0
      : bare.filter((line) => line.includes(delimiter)).length,
  );
  const most = Math.max(...counts);
  return most > 0 ? DELIMITERS.find((_, i) => counts[i] > 0.6 * most) : undefined;
}

function parseRows(
  { file, bytes, mend, delimiter }: { file: string; bytes: Uint8Array; mend: Mend; delimiter: string },
  visit: RowVisitor,
  most: number,
  skips?: (lines: string) => boolean,
): void {
  const decoder = new TextDecoder();
  let [rowNumber, open] = [0, ""];
  for (let at = 0, end = 0; at < bytes.length && rowNumber < most; at = end) {
    end = endOfLine(bytes, at + CHUNK_LENGTH);
    const isLast = end >= bytes.length;
    const lines = decoder.decode(bytes.subarray(at, end));
    if (!isLast && !open && !lines.includes('"') && skips?.(lines)) {
      for (let i = lines.indexOf("\n"); i >= 0; i = lines.indexOf("\n", i + 1)) rowNumber++;
      continue;
    }
    const text = open + mend(lines);
    const parser = new Papa.Parser({ delimiter, newline: "\n" });
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, !isLast);
    const broken = errors.find(({ row = 0 }) => isLast || row < data.length);
    open = isLast ? "" : text.slice(meta.cursor);
    const isLong = (cells: string[]): boolean => cells.join(delimiter).length >= MAX_ROW_LENGTH;
    const long = text.length < MAX_ROW_LENGTH ? -1 : [...data, [open]].findIndex(isLong);
    if (broken || long >= 0) {
      const fault = broken
        ? "a quotation mark is out of place"
        : `a quotation mark is never closed, or the row is longer than the limit of ${counted(MAX_ROW_LENGTH, "character")}`;
      throw new InputError(
        `${file}, row ${rowNumber + (broken ? (broken.row ?? 0) : long) + 1}: ${fault}. Correct the row, or download the file again.`,
      );
    }
    for (let i = 0; i < data.length && rowNumber < most; i++) visit(data[i], ++rowNumber);
  }
}

/** The place after the next line break, or one so far on that the line is too long in any script. */
function endOfLine(bytes: Uint8Array, from: number): number {
  const limit = Math.min(bytes.length, from + 4 * MAX_ROW_LENGTH);
  let at = from;
  while (at < limit && bytes[at] !== LF && bytes[at] !== CR) at++;
  while (at < limit && bytes[at] === CR) at++;
  return bytes[at] === LF ? at + 1 : at;
}
