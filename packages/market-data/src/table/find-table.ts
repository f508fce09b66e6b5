import { InputError } from "@penstock/numerics";
import { recognise } from "../layouts/recognise.js";
import { MAX_COLUMNS } from "../limits.js";
import type { Sheet } from "../sheets/sheet.js";
import { parseDate } from "../stamps/date-text.js";
import { best, words } from "../text/names.js";
import { counted, quote } from "../text/wording.js";
import { kindOf } from "./cell-kind.js";
import { readHeader } from "./header.js";
import { namesRole } from "./role-words.js";
import type { Kind, Table } from "./table.js";

/** Rows of data that are enough to tell the kind of each column. */
const SAMPLE_ROWS = 24;

/** Finds where a sheet's data begin, what its columns are called and hold, and whose layout it is. */
export function findTable(sheet: Sheet): Table | undefined {
  const { head, label } = sheet;
  if (head.some((row) => row.length > MAX_COLUMNS)) {
    throw new InputError(
      `${label} has more than the limit of ${counted(MAX_COLUMNS, "column")}. Keep only those that you need.`,
    );
  }
  const kinds = classify(head);
  const [anchor, anchorKind] = findAnchor(kinds);
  const isData = (row: number): boolean => kinds[row][anchor] === anchorKind;
  let first = kinds.findIndex((row, i) => isData(i) && row.some((kind, k) => k !== anchor && kind === "number"));
  if (first < 0) first = kinds.findLastIndex((_, i) => isData(i));
  if (first < 0) return undefined;
  // Rows before that one may lack their values or, in a plain table, have a hole in any column.
  const hasHole = (row: number): boolean =>
    anchorKind === "number" && row > 0 && kinds[row].includes("number") && !kinds[row].includes("text");
  for (let row = first - 1; row >= 0; row--) {
    if (isData(row) || hasHole(row)) first = row;
    else if (head[row].some(Boolean)) break;
  }

  const dataRows = kinds.map((_, row) => row).filter((row) => row >= first && isData(row));
  const widest = Math.max(head[first - 1]?.length ?? 0, ...dataRows.map((row) => head[row].length));
  const found = Array.from({ length: widest }, (_, index) => {
    const rows = dataRows.filter((row) => (kinds[row][index] ?? "empty") !== "empty");
    return {
      index,
      kind: commonest(rows.map((row) => kinds[row][index])),
      samples: rows.map((row) => head[row][index]),
    };
  });
  checkFirstRow(
    sheet,
    first,
    kinds,
    found.flatMap(({ kind, index }) => (kind === "number" ? index : [])),
  );
  const header = readHeader(
    head
      .slice(0, first)
      .map((row, i) => (i === first - 1 && lacksFirstName(row, head[first], anchor) ? ["", ...row] : row)),
    anchor,
    found.map(({ kind }) => kind !== "empty"),
  );
  const plain = header.names.flatMap((name, i) => [words(name), words(header.notes[i])]);
  const layout = recognise({
    has: (...patterns) => patterns.every((pattern) => plain.some((name) => pattern.test(name))),
    title: header.titles.map(words).join(" "),
    firstCells: head.slice(first).map((row) => row[0] ?? ""),
  });
  const columns = found.map((column, i) => {
    const name = (header.width === 0 && layout.header?.[i]) || header.names[i];
    return { ...column, name, note: header.notes[i], words: words(name) };
  });
  return {
    sheet,
    layout,
    titles: header.titles,
    columns,
    firstRow: first + 1,
    width: header.width || head[first].length,
  };
}

/** R writes no name over its column of row names, so that every name stands one column too far left. */
function lacksFirstName(names: readonly string[], row: readonly string[], anchor: number): boolean {
  if (row.length !== names.length + 1 || !row[names.length] || !parseDate(row[anchor])) return false;
  const [before, above] = [anchor - 1, anchor].map((index) => words(names[index] ?? ""));
  return !/time|date/.test(above) && (/time|date/.test(before) || namesRole(above));
}

/** The kind of each cell, down to a fair sample of rows with numbers. */
function classify(head: readonly string[][]): Kind[][] {
  const kinds: Kind[][] = [];
  for (let row = 0, sampled = 0; row < head.length && sampled < SAMPLE_ROWS; row++) {
    kinds.push(head[row].map(kindOf));
    if (kinds[row].filter((kind) => kind === "number" || kind === "date").length > 1) sampled++;
  }
  return kinds;
}

/** The column whose cells mark the rows of data: that with the most dates, or failing that the most numbers. */
function findAnchor(kinds: readonly Kind[][]): [number, Kind] {
  const indices = Array.from({ length: Math.max(0, ...kinds.map((row) => row.length)) }, (_, index) => index);
  const count = (kind: Kind, index: number): number => kinds.filter((row) => row[index] === kind).length;
  const [dated] = best(indices, (index) => count("date", index));
  const isBeside = (row: readonly Kind[]): boolean => row[dated] === "date" && row.includes("number");
  if (kinds.some(isBeside)) return [dated, "date"];
  const isPlain = kinds.some((row) => row.filter((kind) => kind === "number").length > 1);
  const [numbered] = best(indices, (index) => count("number", index));
  // Many dates with no values yet outweigh a few figures in a block above them.
  const isDated = dated !== undefined && (!isPlain || count("date", dated) > 10 * count("number", numbered));
  return isDated ? [dated, "date"] : [numbered, "number"];
}

function commonest(kinds: readonly Kind[]): Kind {
  const order: Kind[] = ["date", "clock", "number", "text"];
  return best(order, (kind) => kinds.filter((other) => other === kind).length)[0] ?? "empty";
}

/** A first row of data with a spoilt time must not pass for the header. */
function checkFirstRow(
  { head, label }: Sheet,
  first: number,
  kinds: readonly Kind[][],
  numeric: readonly number[],
): void {
  const [upper, lower] = kinds
    .map((_, row) => row)
    .filter((row) => row < first && head[row].some(Boolean))
    .slice(-2);
  const has = (row: number, kind: Kind): boolean => numeric.some((index) => kinds[row]?.[index] === kind);
  if ((has(upper, "text") || has(upper, "number")) && has(lower, "number") && !has(lower, "text")) {
    throw new InputError(
      `${label}, row ${lower + 1}: ${quote(head[lower].join(", "))} is neither a header nor a row of data that can be read. Correct or remove it.`,
    );
  }
}
