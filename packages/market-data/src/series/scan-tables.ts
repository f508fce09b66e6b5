import type { Role } from "../market.js";
import type { FileOptions } from "../options.js";
import { listTimeColumns } from "../stamps/time-columns.js";
import { type Choice, chooseColumns, guessColumns } from "../table/choose-columns.js";
import { type Collected, collectRows, type RowFilter } from "../table/collect-rows.js";
import { findUnitColumns } from "../table/column-unit.js";
import { checkColumnNames, findColumn, findFilters, whereTests } from "../table/filters.js";
import type { Table } from "../table/table.js";
import type { TimedTable } from "../table/timed-table.js";
import type { Crop } from "./crop.js";

export interface RowChoice {
  /** The column by whose values the rows are grouped, in the tables that have it. */
  each?: string;
  crop?: Crop;
}

/** The wanted columns of one table, with their rows. */
export interface Scanned extends TimedTable {
  choices: ReadonlyMap<Role, Choice>;
  filters: readonly RowFilter[];
  /** Absent if the table has no column for any role. */
  rows?: Collected;
}

/**
 * Chooses the columns for some roles, and scans each table once for them.
 *
 * @param guessed The roles that may take a table's only column when no header names them, in order of preference.
 */
export function scanTables(
  tables: readonly TimedTable[],
  roles: readonly Role[],
  guessed: readonly Role[],
  options: FileOptions,
  { each, crop }: RowChoice = {},
): Scanned[] {
  const plain = tables.map(({ table }) => table);
  checkColumnNames(plain, "--where", Object.keys(options.where ?? {}));
  checkColumnNames(plain, "--each", each === undefined ? [] : [each]);
  const all = [...chooseAll(tables, roles, guessed, options)];
  const chosen = tables.map((timed, i) => ({
    ...timed,
    choices: new Map(all.flatMap(([role, byTable]) => (byTable[i].columns.length > 0 ? [[role, byTable[i]]] : []))),
  }));
  const where = whereTests(sideBySide(chosen), options.where);
  return chosen.map((timed) => {
    const { table, time, choices } = timed;
    if (choices.size === 0) return { ...timed, filters: [] };
    const by = each === undefined ? undefined : findColumn(table, each, "--each");
    const filters = findFilters(table, [...choices.keys()], where);
    const columns = [
      ...listTimeColumns(time),
      ...findUnitColumns(table),
      ...[...choices.values()].flatMap((choice) => choice.columns),
    ];
    return { ...timed, filters, rows: collectRows(table, columns, filters, by, crop?.testFor(timed)) };
  });
}

/** The tables in groups that give the same series from the same first time, and so cannot continue one another. */
function sideBySide(tables: readonly Omit<Scanned, "filters">[]): Table[][] {
  const groups = new Map<string, Table[]>();
  for (const { table, time, choices } of tables) {
    const key = [...choices.keys(), ...listTimeColumns(time).map(({ samples }) => samples[0])].join();
    if (choices.size > 0) groups.set(key, [...(groups.get(key) ?? []), table]);
  }
  return [...groups.values()];
}

function chooseAll(
  tables: readonly TimedTable[],
  roles: readonly Role[],
  guessed: readonly Role[],
  options: FileOptions,
): Map<Role, Choice[]> {
  const typed = (role: Role): string | undefined => options.columns?.[role];
  const choices = new Map(roles.map((role) => [role, chooseColumns(tables, role, typed(role))]));
  const taken = (by: readonly Role[]): Set<Choice["columns"][number]> =>
    new Set(by.flatMap((role) => choices.get(role) ?? []).flatMap(({ columns }) => columns));
  // A column that the user gave to one role is not found again for another.
  const named = taken(roles.filter(typed));
  for (const role of roles.filter((role) => !typed(role))) {
    choices.set(
      role,
      (choices.get(role) ?? []).map(({ columns }) => ({ columns: columns.filter((column) => !named.has(column)) })),
    );
  }
  for (const role of guessed) {
    if (taken([role]).size > 0) continue;
    choices.set(
      role,
      guessColumns(tables, role, taken(roles), roles.length === 1, options.units?.[role] !== undefined),
    );
  }
  return choices;
}
