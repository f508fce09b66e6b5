import { InputError, suggestName } from "@penstock/numerics";
import { ChoiceError } from "../open-choice.js";
import { clean } from "../sheets/sheet.js";
import { best, fit, matcher } from "../text/names.js";
import { quote, quoteList } from "../text/wording.js";
import type { RowFilter } from "./collect-rows.js";
import type { Column, Table } from "./table.js";

type Where = Readonly<Record<string, string>>;

/** The filters of `--where` whose columns this table has, and its layout's own. */
export function findFilters(table: Table, where: Where = {}): RowFilter[] {
  const filters: RowFilter[] = Object.entries(where).flatMap(([name, value]) => {
    const column = findColumn(table, name);
    return column ? [{ column, value }] : [];
  });
  const { dummyRows } = table.layout;
  const column = table.columns.find(({ words }) => dummyRows?.column.test(words));
  return column && dummyRows ? [...filters, { column, value: dummyRows.value, isExcluded: true }] : filters;
}

/** Refuses a `--where` whose column is in none of the tables. */
export function checkFilters(tables: readonly Table[], where: Where = {}): void {
  const unknown = Object.keys(where).find((name) => !tables.some((table) => findColumn(table, name)));
  if (unknown === undefined) return;
  const names = tables[0].columns.map(({ name }) => name);
  throw new InputError(
    `--where names the column ${quote(unknown)}, which ${tables[0].sheet.label} lacks. Its columns are ${quoteList(names)}.`,
  );
}

/** Explains why the filters left no row of a table. */
export function explainNoRows(table: Table, filters: readonly RowFilter[]): InputError {
  const { label } = table.sheet;
  for (const { column, value, isExcluded } of filters) {
    const values = new Set<string>();
    table.sheet.scan((row, rowNumber) => rowNumber >= table.firstRow && values.add(clean(row[column.index])));
    const choices = [...values].filter(Boolean);
    if (isExcluded || choices.some(matcher(value))) continue;
    const hint = suggestName(value, choices.slice(0, 20_000));
    const cure = `${hint.startsWith("Did") ? `${hint} ` : ""}Give --where one of ${quoteList(choices)}.`;
    return new ChoiceError(`${label}: no row has ${quote(value)} in ${quote(column.name)}. ${cure}`, {
      option: "where",
      key: column.name,
      choices,
    });
  }
  return new InputError(`${label}: no row of data meets every --where at once. Drop or change one.`);
}

function findColumn({ columns, sheet }: Table, name: string): Column | undefined {
  const fitting = best(columns, (column) => fit(name, column.name));
  const matches = best(fitting, ({ kind }) => (kind === "text" ? 2 : 1));
  if (matches.length <= 1) return matches[0];
  throw new InputError(
    `${sheet.label}: --where ${quote(name)} fits ${quoteList(matches.map((column) => column.name))}. Give the full name.`,
  );
}
