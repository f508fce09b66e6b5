import { InputError } from "@penstock/numerics";
import { clean } from "../sheets/sheet.js";
import { quote } from "../text/wording.js";
import { kindOf } from "./cell-kind.js";
import type { Table } from "./table.js";

/** Extra cells do no harm, unless a comma inside a number made them: then 12,5 would be read as 12. */
export function checkLongRow({ sheet, columns, width }: Table, row: readonly string[], rowNumber: number): void {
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
