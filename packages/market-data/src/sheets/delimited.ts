import { InputError } from "@penstock/numerics";
import Papa from "papaparse";
import { MAX_ROW_LENGTH, MAX_ROWS } from "../limits.js";
import { counted } from "../text/wording.js";
import { clean, HEAD_ROWS, type RowVisitor, type Sheet } from "./sheet.js";

/** In order of trust: a comma may be a decimal mark, but a tab is hardly ever anything else. */
const DELIMITERS = ["\t", ";", "|", ","];

/** Tuned: the rows of a chunk this long are collected as young garbage. */
const CHUNK_LENGTH = 2 ** 15;

/** Text with commas, semicolons, tabs or bars between its cells, and any line endings. */
export function openDelimited(file: string, raw: string): Sheet {
  checkRowCount(file, raw);
  let text = removePadding(raw.includes("\r") ? raw.replace(/\r\r?\n|\r/g, "\n") : raw);
  const lines = text.slice(0, MAX_ROW_LENGTH).split("\n", HEAD_ROWS);
  let delimiter = /^"?sep=(.)/i.exec(lines[0])?.[1] ?? findDelimiter(lines);
  if (!delimiter && lines.some((line) => /^".*"$/.test(line) && /[,;\t]/.test(line))) {
    // A spreadsheet that opened the file as one column has saved each whole row in quotes.
    text = text.replace(/^"(.*)"$/gm, (_, row: string) => row.replaceAll('""', '"'));
    delimiter = findDelimiter(text.split("\n", HEAD_ROWS));
  }
  // A space after the delimiter would keep the quotes from holding a cell together.
  if (delimiter === "," && lines.some((line) => /, +"[^",]*\d,\d[^"]*"/.test(line))) text = text.replace(/, +"/g, ',"');
  const parse = (visit: RowVisitor, most = Infinity): void => parseRows(file, text, delimiter ?? ",", visit, most);
  const head: string[][] = [];
  parse((cells) => head.push(cells.map(clean)), HEAD_ROWS);
  return { file, label: file, delimiter, head, scan: parse };
}

/** A spreadsheet that expected the other delimiter has padded the rows with it, as in "time;price,,". */
function removePadding(text: string): string {
  const [first, second = ""] = text.slice(0, CHUNK_LENGTH).split("\n", 2);
  if (first.endsWith(",") && first.includes(";")) return text.replace(/(?<!,),+$/gm, "");
  const isPadded = (line: string): boolean => /^[^;]*;+$/.test(line) && line.includes(",");
  return isPadded(first) && isPadded(second) ? text.replace(/(?<!;);+$/gm, "") : text;
}

function checkRowCount(file: string, text: string): void {
  if (text.length <= 2 * MAX_ROWS) return;
  const newline = text.includes("\n") ? "\n" : "\r";
  for (let rows = 0, at = text.indexOf(newline); at >= 0; at = text.indexOf(newline, at + 1)) {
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

function parseRows(file: string, text: string, delimiter: string, visit: RowVisitor, most: number): void {
  let rowNumber = 0;
  let length = CHUNK_LENGTH;
  for (let at = 0; at < text.length && rowNumber < most; ) {
    const isLast = at + length >= text.length;
    const parser = new Papa.Parser({ delimiter, newline: "\n" });
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(text.slice(at, at + length), 0, !isLast);
    const broken = errors.find(({ row = 0 }) => isLast || row < data.length);
    if (broken || (data.length === 0 && length >= MAX_ROW_LENGTH)) {
      const fault = broken
        ? "a quotation mark is out of place"
        : `a quotation mark is never closed, or the row is longer than the limit of ${counted(MAX_ROW_LENGTH, "character")}`;
      throw new InputError(
        `${file}, row ${rowNumber + (broken?.row ?? 0) + 1}: ${fault}. Correct the row, or download the file again.`,
      );
    }
    for (let i = 0; i < data.length && rowNumber < most; i++) visit(data[i], ++rowNumber);
    if (isLast) return;
    if (data.length === 0) length *= 2;
    at += meta.cursor;
  }
}
