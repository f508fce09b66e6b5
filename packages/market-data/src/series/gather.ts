import type { InputError } from "@penstock/numerics";
import type { MarketSource, Role } from "../market.js";
import type { FileOptions } from "../options.js";
import { listTimeColumns } from "../stamps/time-columns.js";
import { type Choice, chooseColumns, guessColumns } from "../table/choose-columns.js";
import { collectRows } from "../table/collect-rows.js";
import { findUnitColumns } from "../table/column-unit.js";
import { checkFilters, explainNoRows, findFilters } from "../table/filters.js";
import type { TimedTable } from "../table/open-tables.js";
import type { Reading } from "../table/reading.js";
import { quoteList } from "../text/wording.js";
import { joinPieces } from "./join-pieces.js";
import { readSource, type Source } from "./read-source.js";
import type { Series } from "./series.js";
import type { Warnings } from "./warnings.js";

/** Every wanted series that some tables hold, before they are put on the same steps. */
export interface Gathered {
  /** For each role that was found: its series, or why it cannot be had. */
  series: Map<Role, Series | InputError>;
  /** The tables that gave anything. */
  sources: { source: Source; description: Omit<MarketSource, "series"> }[];
}

/**
 * Reads some roles from the tables.
 *
 * @param guessed The roles that may take a table's only column when no header names them, in order of preference.
 */
export function gather(
  tables: readonly TimedTable[],
  roles: readonly Role[],
  guessed: readonly Role[],
  options: FileOptions,
  warnings: Warnings,
): Gathered {
  checkFilters(
    tables.map(({ table }) => table),
    options.where,
  );
  const choices = chooseAll(tables, roles, guessed, options);
  const series: Gathered["series"] = new Map();
  const sources: Gathered["sources"] = [];
  const places = new Map<Role, Set<string>>(roles.map((role) => [role, new Set()]));
  const filteredOut: (() => InputError)[] = [];

  for (const [i, { table, time }] of tables.entries()) {
    const warn: Reading["warn"] = (text, open) => warnings.add(text, table.sheet.label, open);
    const own = new Map(
      [...choices].flatMap(([role, each]) => (each[i].columns.length > 0 ? [[role, each[i]] as const] : [])),
    );
    if (own.size === 0) {
      warn(`Not used, as it has no column for the ${roles.join(" or ")}.`);
      continue;
    }
    const filters = findFilters(table, options.where);

    const columns = [
      ...listTimeColumns(time),
      ...findUnitColumns(table),
      ...[...own.values()].flatMap((choice) => choice.columns),
    ];
    const reading = collectRows(table, columns, filters, options, warn);
    if (reading.rowNumbers.length === 0) {
      filteredOut.push(() => explainNoRows(table, filters));
      warn("Not used, as no row meets --where.");
      continue;
    }
    const source = readSource(reading, time, own, (role, error) => series.has(role) || series.set(role, error));
    if (!source) continue;
    for (const role of source.pieces.keys()) for (const place of reading.places) places.get(role)?.add(place);
    sources.push({
      source,
      description: { file: table.sheet.file, layout: table.layout.name, zone: source.readIn?.name ?? "as written" },
    });
  }

  for (const role of roles) {
    const pieces = sources.flatMap(({ source }) => source.pieces.get(role) ?? []);
    if (series.has(role)) continue;
    if (pieces.length === 0) {
      if (filteredOut.length > 0 && choices.get(role)?.some(({ columns }) => columns.length > 0))
        throw filteredOut[0]();
      continue;
    }
    const names = [...(places.get(role) ?? [])];
    if (names.length > 1)
      warnings.add(`The rows are for different places: ${quoteList(names)}. To keep one, give --where.`);
    series.set(role, joinPieces(role, pieces, warnings));
  }
  return { series, sources };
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
