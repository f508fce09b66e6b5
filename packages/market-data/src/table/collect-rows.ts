import { InputError } from "@penstock/numerics";
import type { FileOptions } from "../options.js";
import { clean } from "../sheets/sheet.js";
import { quote } from "../text/wording.js";
import type { Column, Table } from "./find-table.js";
import type { Reading } from "./reading.js";

/** Keeps the rows in which a column has this value, or with `isExcluded` those in which it has not. */
export interface RowFilter {
  column: Column;
  value: string;
  isExcluded?: boolean;
}

/** Scans a table once, and keeps some columns of the rows that pass every filter and are not blank. */
export function collectRows(
  table: Table,
  columns: readonly Column[],
  filters: readonly RowFilter[],
  options: FileOptions,
  warn: (text: string) => void,
): Reading {
  const { sheet, firstRow, width } = table;
  const indices = [...new Set(columns.map(({ index }) => index))];
  const kept = indices.map((): string[] => []);
  const rowNumbers: number[] = [];
  const tests = filters.map(rowTest);
  const usualLength = Math.max(width, sheet.head[firstRow - 1].length);
  sheet.scan((row, rowNumber) => {
    if (rowNumber < firstRow) return;
    if (row.length > width && sheet.delimiter === "," && (row.length > usualLength || row.slice(width).some(clean))) {
      checkLongRow(row, `${sheet.label}, row ${rowNumber}`);
    }
    for (let k = 0; k < tests.length; k++) if (!tests[k](row)) return;
    if (!row[indices[0]] && !row.some(clean)) return;
    for (let k = 0; k < indices.length; k++) kept[k].push(row[indices[k]] ?? "");
    rowNumbers.push(rowNumber);
  });
  return {
    table,
    options,
    rowNumbers,
    cells: ({ index }) => kept[indices.indexOf(index)],
    place: (row) => `${sheet.label}, row ${rowNumbers[row]}`,
    warn,
  };
}

function rowTest({ column: { index }, value, isExcluded = false }: RowFilter): (row: readonly string[]) => boolean {
  const wanted = value.trim().toLowerCase();
  const verdicts = new Map<string, boolean>();
  return (row) => {
    let verdict = verdicts.get(row[index]);
    if (verdict === undefined) {
      verdict = (clean(row[index]).toLowerCase() === wanted) !== isExcluded;
      verdicts.set(row[index], verdict);
    }
    return verdict;
  };
}

/** Extra cells do no harm, unless a comma inside a number made them: then 12,5 would be read as 12. */
function checkLongRow(row: readonly string[], place: string): void {
  const isWhole = (cell: string): boolean => /(^|[^\d.:/-])-?\d+(\.\d{3})*$/.test(cell) && !/[a-z]\d/i.test(cell);
  const at = row.findIndex(
    (cell, i) => cell.length < 20 && isWhole(cell) && /^\d+(\.\d+)?( \D*)?$/.test(row[i + 1] ?? ""),
  );
  if (at < 0) return;
  throw new InputError(
    `${place} has more cells than the header, and ${quote(`${row[at]},${row[at + 1]}`)} may be one number split at its comma. Put such numbers in quotes, or save the file with semicolons.`,
  );
}
