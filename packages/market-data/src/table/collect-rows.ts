import { InputError } from "@penstock/numerics";
import type { FileOptions } from "../options.js";
import { clean } from "../sheets/sheet.js";
import { matcher } from "../text/names.js";
import { quote } from "../text/wording.js";
import { kindOf } from "./cell-kind.js";
import { findPlaceColumn } from "./long-format.js";
import type { Reading } from "./reading.js";
import type { Column, Table } from "./table.js";

/** Keeps the rows in which a column has this value, or with `isExcluded` those in which it has not. */
export interface RowFilter {
  column: Column;
  value: string;
  isExcluded?: boolean;
}

/** Such as "Prices in EUR/kWh", "Unit: kW" or "P: power (W)". */
const UNIT_NOTE = /^\D{0,80}\b(in |units?\b|einheit)|^\w{1,20}: \D{0,80}\)$/i;
const MOST_FOOTNOTES = 20;

/** Scans a table once, and keeps some columns of the rows that pass every filter and are not blank. */
export function collectRows(
  table: Table,
  columns: readonly Column[],
  filters: readonly RowFilter[],
  options: FileOptions,
  warn: Reading["warn"],
): Reading {
  const { sheet, firstRow, width } = table;
  const indices = [...new Set(columns.map(({ index }) => index))];
  const kept = indices.map((): string[] => []);
  const rowNumbers: number[] = [];
  const tests = filters.map(rowTest);
  const placeIndex = findPlaceColumn(table)?.index ?? -1;
  const places = new Set<string>();
  const footnotes: string[] = [];
  let lastPlace = "";
  let [rowBefore, lastRow]: (readonly string[])[] = [[], []];
  sheet.scan((row, rowNumber) => {
    if (rowNumber < firstRow) return;
    if (!row[1] && footnotes.length < MOST_FOOTNOTES && UNIT_NOTE.test(row[0] ?? "")) footnotes.push(clean(row[0]));
    if (row.length > width && sheet.delimiter === ",") checkLongRow(table, row, rowNumber);
    for (let k = 0; k < tests.length; k++) if (!tests[k](row)) return;
    if (!row[indices[0]] && !row.some(clean)) return;
    for (let k = 0; k < indices.length; k++) kept[k].push(row[indices[k]] ?? "");
    rowNumbers.push(rowNumber);
    rowBefore = lastRow;
    lastRow = row;
    if (placeIndex >= 0 && row[placeIndex] !== lastPlace) {
      lastPlace = row[placeIndex];
      if (clean(lastPlace) && clean(lastPlace) !== table.columns[placeIndex].name) places.add(clean(lastPlace));
    }
  });
  const cutAt = lastRow.length - 1;
  if (indices.indexOf(cutAt) > 0 && rowBefore.slice(cutAt + 1).some(clean) && /^\W*\d/.test(lastRow[indices[0]]))
    warn(`The last row stops short at ${quote(lastRow[cutAt])}. If the file was cut off, that value may be too.`);
  return {
    table,
    options,
    rowNumbers,
    places,
    footnotes,
    cells: ({ index }) => kept[indices.indexOf(index)],
    place: (row) => `${sheet.label}, row ${rowNumbers[row]}`,
    warn,
  };
}

function rowTest({ column: { index }, value, isExcluded = false }: RowFilter): (row: readonly string[]) => boolean {
  const isWanted = matcher(value);
  const verdicts = new Map<string, boolean>();
  return (row) => {
    let verdict = verdicts.get(row[index]);
    if (verdict === undefined) {
      verdict = isWanted(clean(row[index])) !== isExcluded;
      verdicts.set(row[index], verdict);
    }
    return verdict;
  };
}

/** Extra cells do no harm, unless a comma inside a number made them: then 12,5 would be read as 12. */
function checkLongRow({ sheet, columns, width }: Table, row: readonly string[], rowNumber: number): void {
  // A split pushes the last column's cell beyond the header.
  const spilt = clean(row[width]);
  const { kind } = columns[width - 1];
  if (kind === "number" ? kindOf(spilt) !== "number" : spilt === "") return;
  const isWhole = (cell: string): boolean => /(^|[^\d.:/-])-?\d+(\.\d{3})*$/.test(cell) && !/[a-z]\d/i.test(cell);
  const at = row.findIndex(
    (cell, i) => cell.length < 20 && isWhole(cell) && /^\d+(\.\d+)?( \D*)?$/.test(row[i + 1] ?? ""),
  );
  if (at < 0) return;
  throw new InputError(
    `${sheet.label}, row ${rowNumber} has more cells than the header, and ${quote(`${row[at]},${row[at + 1]}`)} may be one number split at its comma. Put such numbers in quotes, or save the file with semicolons.`,
  );
}
