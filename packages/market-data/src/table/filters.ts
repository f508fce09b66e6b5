import { InputError, suggestName } from "@penstock/numerics";
import { ChoiceError, type OpenChoice } from "../open-choice.js";
import type { Role } from "../role.js";
import { clean } from "../sheets/sheet.js";
import { best, fit, matcher } from "../text/names.js";
import { counted, quote, quoteList } from "../text/wording.js";
import type { RowFilter } from "./collect-rows.js";
import type { Column, Table } from "./table.js";

type Where = Readonly<Record<string, string>>;
type WhereTest = { name: string } & Pick<RowFilter, "value" | "keeps">;

const FORECAST = /^(forecast|prognos|pre-?dispatch|predict|f$)/i;
const ACTUAL = /^(actual|current|trade|measured|observed|historic|ist$|a$)/i;

/**
 * A test for each entry of `--where`. A cell that is only like the value passes, unless it stands beside the value as it
 * was typed, in a table or in one group of them: then it is another node, and no other spelling of this one.
 */
export function whereTests(groups: readonly (readonly Table[])[], where: Where = {}): WhereTest[] {
  return Object.entries(where).map(([name, value]) => {
    const [isLike, exact] = [matcher(value), value.trim()];
    const has = (text: string) => (group: readonly Table[]) => group.some((table) => holds(table, name, text));
    const verdicts = new Map([[exact, true]]);
    let withExact: typeof groups | undefined;
    const keeps = (cell: string): boolean => {
      if (!verdicts.has(cell) && isLike(cell)) {
        withExact ??= groups.filter(has(exact));
        verdicts.set(cell, !withExact.some(has(cell)));
      }
      return verdicts.get(cell) === true;
    };
    return { name, value, keeps };
  });
}

/** The filters of `--where` whose columns this table has, and those that hold in other columns unless it is given. */
export function findFilters(table: Table, roles: readonly Role[], where: readonly WhereTest[]): RowFilter[] {
  const asked = where.flatMap(({ name, ...test }) => {
    const column = findColumn(table, name, "--where");
    return column ? [{ column, ...test }] : [];
  });
  const others = table.columns.filter((column) => !asked.some((filter) => filter.column === column));
  const { rows } = table.layout;
  const usual = others.filter(({ words }) => rows?.column.test(words) && (!rows.role || roles.includes(rows.role)));
  return [
    ...asked,
    ...usual.map((column) => ({ column, keeps: (cell: string) => rows?.values.test(cell) === true })),
    ...others
      .filter((column) => marksForecasts(table, column))
      .map((column) => ({
        column,
        keeps: (cell: string) => !FORECAST.test(cell),
        warning: (count: number) => `Dropped ${counted(count, "row")} that ${quote(column.name)} marks as forecasts.`,
      })),
  ];
}

/** Whether some cell of a named column is this text. Lines that lack it are not split. */
function holds(table: Table, name: string, text: string): boolean {
  const column = findColumn(table, name, "--where");
  if (!column) return false;
  let found = false;
  table.sheet.scan(
    (row, rowNumber) => (found ||= rowNumber >= table.firstRow && clean(row[column.index]) === text),
    (lines) => lines.endsWith("\n") && (found || !lines.includes(text)),
  );
  return found;
}

/** Whether a column tells actual rows from forecasts, and some are actual. */
function marksForecasts({ sheet }: Table, { kind, words, samples, index }: Column): boolean {
  const isSpelt = /forecast/.test(words) || samples.every((cell) => cell.length > 1);
  if (kind !== "text" || !isSpelt || !samples.every((cell) => FORECAST.test(cell) || ACTUAL.test(cell))) return false;
  let hasActual = samples.some((cell) => ACTUAL.test(cell)) || /forecast actual/.test(words);
  if (!hasActual) sheet.scan((row) => (hasActual ||= ACTUAL.test(clean(row[index]))));
  return hasActual;
}

/** Refuses a name, given to `--where` or `--each`, that fits no column in any of the tables. */
export function checkColumnNames(tables: readonly Table[], flag: string, typed: readonly string[]): void {
  const unknown = typed.find((name) => !tables.some((table) => findColumn(table, name, flag)));
  if (unknown === undefined) return;
  const { sheet, columns } = tables[0];
  throw refuseName(
    `${flag} names the column ${quote(unknown)}, which ${sheet.label} lacks. Its columns are ${quoteList(columns.map(({ name }) => name))}.`,
    flag,
    tables[0],
    columns,
    unknown,
  );
}

/** Offers the likeliest of some columns in place of a name. That of `--each` is an argument, so no option cures it. */
function refuseName(
  message: string,
  flag: string,
  table: Table,
  columns: readonly Column[],
  replaces: string,
): InputError {
  const [column] = best(columns, ({ kind, samples }) => (kind === "text" ? Math.min(2, new Set(samples).size) : 0));
  if (flag !== "--where" || !column) return new InputError(message);
  return new ChoiceError(message, { option: "where", key: column.name, replaces, choices: valuesIn(table, column) });
}

function valuesIn({ sheet, firstRow }: Table, { index }: Column): string[] {
  const values = new Set<string>();
  sheet.scan((row, rowNumber) => rowNumber >= firstRow && values.add(clean(row[index])));
  return [...values].filter(Boolean);
}

/** Explains why the filters left no row of a table. */
export function explainNoRows(table: Table, filters: readonly RowFilter[]): InputError {
  const { label } = table.sheet;
  for (const { column, value, keeps } of filters) {
    const choices = valuesIn(table, column);
    if (choices.some(keeps)) continue;
    const open: OpenChoice = { option: "where", key: column.name, choices };
    if (value === undefined) {
      return new ChoiceError(
        `${label} has none of the usual rows. Give --where ${quote(column.name)} one of ${quoteList(choices)}.`,
        open,
      );
    }
    const hint = suggestName(value, choices.slice(0, 20_000));
    const cure = `${hint.startsWith("Did") ? `${hint} ` : ""}Give --where one of ${quoteList(choices)}.`;
    return new ChoiceError(`${label}: no row has ${quote(value)} in ${quote(column.name)}. ${cure}`, open);
  }
  return new InputError(`${label}: no row of data meets every --where at once. Drop or change one.`);
}

/** The column that a user's name for it fits best. */
export function findColumn(table: Table, name: string, flag: string): Column | undefined {
  const { columns, sheet } = table;
  const fitting = best(columns, (column) => fit(name, column.name));
  const matches = best(fitting, ({ kind }) => (kind === "text" ? 2 : 1));
  if (matches.length <= 1) return matches[0];
  throw refuseName(
    `${sheet.label}: the name ${quote(name)} fits ${quoteList(matches.map((column) => column.name))}. Give the full name.`,
    flag,
    table,
    matches,
    name,
  );
}
