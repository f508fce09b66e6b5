import { InputError } from "@penstock/numerics";
import { MAX_MARKETS } from "../limits.js";
import type { FileOptions } from "../options.js";
import { clean } from "../sheets/sheet.js";
import { counted, quote } from "../text/wording.js";
import { PackedCells } from "./cells.js";
import { findPlaceColumn } from "./long-format.js";
import type { Reading } from "./reading.js";
import { checkLongRow } from "./split-numbers.js";
import type { Column, Table } from "./table.js";

/** Keeps the rows in which a column's cell passes a test. */
export interface RowFilter {
  column: Column;
  keeps(cell: string): boolean;
  /** The value that the user asked for, if the filter is theirs. */
  value?: string;
  /** What to say if it leaves rows out. */
  warning?(count: number): string;
}

/** Tells the rows that are too far from the wanted time to matter: one by one, or many lines of text at once. */
export interface FarRows {
  isFar(row: readonly string[]): boolean;
  areFar(lines: string): boolean;
  /** Whether either has said so. */
  wereSeen: boolean;
}

/** Some columns of a table's rows, in groups by the value of one column. Without that column there is one group, "". */
export interface Collected {
  keys: string[];
  /** Some rows were passed over, as far from the wanted time. */
  isCropped: boolean;
  reading(options: FileOptions, warn: Reading["warn"], key?: string): Reading;
}

interface Group {
  kept: PackedCells[];
  rowNumbers: Int32Array;
  places: Set<string>;
  lastPlace: string;
}

/** Such as "Prices in EUR/kWh", "Unit: kW" or "P: power (W)". */
const UNIT_NOTE = /^\D{0,80}\b(in |units?\b|einheit)|^\w{1,20}: \D{0,80}\)$/i;
const MOST_FOOTNOTES = 20;

/** Scans a table once, and keeps some columns of the rows that pass every filter and are not blank. */
export function collectRows(
  table: Table,
  columns: readonly Column[],
  filters: readonly RowFilter[],
  by?: Column,
  far?: FarRows,
): Collected {
  const { sheet, firstRow, width } = table;
  const indices = [...new Set(columns.map(({ index }) => index))];
  const newGroup = (): Group => ({
    kept: indices.map(() => new PackedCells()),
    rowNumbers: new Int32Array(16),
    places: new Set(),
    lastPlace: "",
  });
  const groups = new Map<string, Group>();
  const groupOf = byCell(by, (key) => {
    const group = groups.get(key) ?? newGroup();
    if (groups.set(key, group).size <= MAX_MARKETS) return group;
    throw new InputError(
      `${sheet.label}: the column of --each has more than the limit of ${counted(MAX_MARKETS, "value")}. Keep fewer with --where.`,
    );
  });
  const tests = filters.map(({ column, keeps }) => byCell(column, keeps));
  const dropped = filters.map(() => 0);
  const place = findPlaceColumn(table);
  const footnotes: string[] = [];
  let [rowBefore, lastRow]: (readonly string[])[] = [[], []];
  sheet.scan((row, rowNumber) => {
    if (rowNumber < firstRow) return;
    if (!row[1] && footnotes.length < MOST_FOOTNOTES && UNIT_NOTE.test(row[0] ?? "")) footnotes.push(clean(row[0]));
    if (row.length > width && sheet.delimiter === ",") checkLongRow(table, row, rowNumber);
    if (!row[indices[0]] && !row.some(clean)) return;
    for (let k = 0; k < tests.length; k++) if (!tests[k](row)) return void dropped[k]++;
    rowBefore = lastRow;
    lastRow = row;
    if (far?.isFar(row)) return;
    const group = groupOf(row);
    addRow(group, indices, row, rowNumber - (sheet.rowOffset ?? 0));
    if (place && row[place.index] !== group.lastPlace) {
      group.lastPlace = row[place.index];
      if (clean(group.lastPlace) && clean(group.lastPlace) !== place.name) group.places.add(clean(group.lastPlace));
    }
  }, far?.areFar);
  const warnings = filters.flatMap(({ warning }, k) => (warning && dropped[k] > 0 ? warning(dropped[k]) : []));
  const cutAt = lastRow.length - 1;
  if (indices.indexOf(cutAt) > 0 && rowBefore.slice(cutAt + 1).some(clean) && /^\W*\d/.test(lastRow[indices[0]]))
    warnings.push(
      `The last row stops short at ${quote(lastRow[cutAt])}. If the file was cut off, that value may be too.`,
    );
  return {
    keys: [...groups.keys()].filter((key) => key !== "" && key !== by?.name),
    isCropped: far?.wereSeen === true,
    reading(options, warn, key = "") {
      const { kept, places, ...group } = groups.get(by ? key : "") ?? newGroup();
      const rowNumbers = group.rowNumbers.subarray(0, kept[0].length);
      for (const warning of warnings) warn(warning);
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
    },
  };
}

function addRow(group: Group, indices: readonly number[], row: readonly string[], rowNumber: number): void {
  const count = group.kept[0].length;
  if (count === group.rowNumbers.length) {
    const longer = new Int32Array(2 * count);
    longer.set(group.rowNumbers);
    group.rowNumbers = longer;
  }
  group.rowNumbers[count] = rowNumber;
  for (let k = 0; k < indices.length; k++) group.kept[k].push(row[indices[k]] ?? "");
}

/** A function of a row's cell in a column of few different values, worked out once for each. */
function byCell<T>(column: Column | undefined, work: (cell: string) => T): (row: readonly string[]) => T {
  const known = new Map<string, T>();
  return (row) => {
    const cell = column ? row[column.index] : "";
    return known.get(cell) ?? (known.set(cell, work(clean(cell))).get(cell) as T);
  };
}
