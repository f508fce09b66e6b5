import { InputError } from "@penstock/numerics";
import { checkArguments } from "./check-arguments.js";
import { MAX_CELLS } from "./limits.js";
import type { FileOptions } from "./options.js";
import { openSheets } from "./sheets/open-sheets.js";
import { clean, type DataFile } from "./sheets/sheet.js";
import { kindOf } from "./table/cell-kind.js";
import { collectRows } from "./table/collect-rows.js";
import { findTable } from "./table/find-table.js";
import { chooseSheets } from "./table/open-tables.js";
import { readNumbers } from "./table/read-numbers.js";
import { explainUnreadable } from "./text/numbers.js";
import { counted, quote, quoteList } from "./text/wording.js";

/** How to read a plain table. */
export interface TableOptions extends Pick<FileOptions, "decimal" | "sheet"> {
  /** "keep" gives NaN for an empty cell, or a mark such as "n/a". Default "refuse". */
  missing?: "refuse" | "keep";
}

/** The columns of numbers in a plain table. */
export interface NumericTable {
  /** Each column's name, followed by its unit if that has a row of its own; "column 1" and so on without a header. */
  header: string[];
  columns: Float64Array[];
}

/**
 * Reads a table of numbers with no times, such as a machine's map, from any form of file that `readMarket` takes.
 * Titles, footers and columns of text are passed over. No unit is converted.
 *
 * @throws InputError naming the row of any cell that is missing or not a number.
 */
export async function readTable(file: DataFile, { missing, ...options }: TableOptions = {}): Promise<NumericTable> {
  const checked = checkArguments([file], options);
  const tables = chooseSheets(await openSheets(file), checked.sheet).flatMap((sheet) => findTable(sheet) ?? []);
  if (tables.length > 1) {
    throw new InputError(
      `${file.name} has a table in each of ${quoteList(tables.map(({ sheet }) => sheet.name ?? sheet.file))}. Keep one.`,
    );
  }
  const [table] = tables;
  const numeric = table?.columns.filter(({ kind }) => kind === "number") ?? [];
  if (numeric.length === 0) throw new InputError(`${file.name} has no rows of numbers.`);
  const reading = collectRows(table, numeric, []).reading(checked, () => {});
  if (reading.rowNumbers.length * numeric.length > MAX_CELLS) {
    throw new InputError(`${file.name} has more than the limit of ${counted(MAX_CELLS, "cell")}.`);
  }
  const columns = numeric.map((column) => readNumbers(reading, column).values);
  const count = 1 + reading.rowNumbers.findLastIndex((_, row) => columns.some((values) => !Number.isNaN(values[row])));
  numeric.forEach((column, k) => {
    const isHole = (row: number): boolean =>
      missing === "keep" && kindOf(clean(reading.cells(column).at(row))) === "empty";
    const row = columns[k].findIndex((value, at) => Number.isNaN(value) && !isHole(at));
    if (row < 0 || row >= count) return;
    const cell = clean(reading.cells(column).at(row));
    const limit = /limit/.test(explainUnreadable(cell)) ? " below the limit of 10^15" : "";
    throw new InputError(
      `${reading.place(row)}: ${quote(column.name)} must be a number${limit}, but is ${cell ? quote(cell) : "empty"}. Correct or remove the row.`,
    );
  });
  return {
    header: numeric.map(({ name, note }) => `${name} ${note}`.trim()),
    columns: columns.map((values) => values.slice(0, count)),
  };
}
