import type { Role } from "../market.js";
import { ChoiceError, choiceAmong, type OpenChoice } from "../open-choice.js";
import { best, FIT, fit, fold } from "../text/names.js";
import { quote, quoteList } from "../text/wording.js";
import { unitOfColumn } from "./column-unit.js";
import { couldHold, isKey, isNoSeries, roleScore, suitsSite } from "./role-words.js";
import type { Column, Table } from "./table.js";

/** A table, and those of its columns that could hold a series. */
export interface Offer {
  table: Table;
  columns: readonly Column[];
}

/** The columns of one table that fit a role equally well. Those that turn out to be empty drop out later. */
export interface Choice {
  columns: readonly Column[];
  /** The user asked for their sum. */
  isSum?: boolean;
  /** Only the lack of any other column speaks for it. */
  isGuess?: boolean;
}

/**
 * Each table's columns for a role: those that `typed` names, or else those that their headers point to.
 *
 * @throws InputError if no table has the column that `typed` names.
 */
export function chooseColumns(offers: readonly Offer[], role: Role, typed: string | undefined): Choice[] {
  if (typed === undefined) {
    return offers.map(({ table, columns }) => ({
      columns: best(columns, (column) => roleScore(role, column, table.layout, table.titles)),
    }));
  }
  const named = findNamed(offers, role, typed);
  if (named.some((columns) => columns.length > 0)) return named.map((columns) => ({ columns }));
  const terms = role === "price" ? [] : typed.split("+").map((term) => findNamed(offers, role, term));
  const sums = offers.map((_, i) =>
    terms.every((term) => term[i].length === 1) ? [...new Set(terms.map((term) => term[i][0]))] : [],
  );
  if (sums.some((columns) => columns.length > 1)) return sums.map((columns) => ({ columns, isSum: true }));
  throw new ChoiceError(
    `--${role} ${quote(typed)} fits no column of numbers. ${listColumns(offers)}`,
    choiceOfColumn(offers, role),
  );
}

/**
 * For a role that no header names: the only column of numbers in each table, if nothing speaks against it.
 *
 * @param isAlone No other role is wanted, so a column that names another kind of power will do.
 * @param hasUnit The user gave the role a unit, which overrides the column's.
 */
export function guessColumns(
  offers: readonly Offer[],
  role: Role,
  taken: ReadonlySet<Column>,
  isAlone: boolean,
  hasUnit: boolean,
): Choice[] {
  return offers.map(({ table, columns }) => {
    const numeric = columns.filter(
      (column) =>
        column.kind === "number" &&
        !isRowCount(column.samples) &&
        !isNoSeries(column) &&
        !(columns.length > 1 && isKey(column)),
    );
    const { price: _, ...powers } = table.layout.columns ?? {};
    const isMeasured = ({ words }: Column): boolean => Object.values(powers).some((name) => name.test(words));
    if (table.layout.hasNoOthers) {
      // What a meter drew is not what it exported, so that is taken only for want of any other column.
      const couldBe = isAlone && role !== "price" && (!powers.demand || numeric.length <= 1);
      return { columns: couldBe ? columns.filter(isMeasured) : [], isGuess: true };
    }
    const onSite = isAlone ? numeric.filter((column) => suitsSite(role, column)) : [];
    if (onSite.length > 0) return { columns: onSite };
    const [sole] = numeric;
    const isSole =
      numeric.length === 1 &&
      !taken.has(sole) &&
      couldHold(role, sole, hasUnit ? {} : unitOfColumn(table, sole), isAlone);
    return { columns: isSole ? numeric : [], isGuess: true };
  });

  function isRowCount(samples: readonly string[]): boolean {
    return (
      offers.every(({ columns }) => columns.length > 1) &&
      samples.every((cell, i) => Number(cell) === Number(samples[0]) + i) &&
      Number(samples[0]) <= 1
    );
  }
}

/** The choice of a role's column among all that are on offer. */
export function choiceOfColumn(offers: readonly Offer[], role: Role): OpenChoice {
  return choiceAmong(
    "columns",
    offers.flatMap(({ columns }) => columns),
    role,
  );
}

/** A sentence that lists the columns on offer. */
export function listColumns(offers: readonly Offer[]): string {
  const names = [...new Set(offers.flatMap(({ columns }) => columns.map(({ name }) => name)))];
  const { label, name, delimiter } = offers[0].table.sheet;
  const cure = (name ?? delimiter) ? "" : " Put commas, semicolons or tabs between the cells.";
  const subject = offers.length > 1 ? `${label} and the rest have` : `${label} has`;
  return names.length > 0
    ? `${subject} ${quoteList(names)}.`
    : `${subject} no column of numbers beside the time.${cure}`;
}

function findNamed(offers: readonly Offer[], role: Role, typed: string): Column[][] {
  if (!typed.trim()) return offers.map(() => []);
  const score = (column: Column): number =>
    fit(typed, column.name) || Math.min(FIT.words, fit(typed, `${column.name} ${column.note}`));
  // "ND" is a column of one file, and must not also pick "WIND" from another.
  const isWord = offers.some(({ columns }) => columns.some((column) => score(column) >= FIT.words));
  return offers.map(({ table, columns }) => {
    const fitting = best(columns, (column) => (isWord && score(column) < FIT.words ? 0 : score(column)));
    // --price DK1 means DK1's price, and not its load; --demand DK1 its load, and not the forecast.
    const suited = best(fitting, (column) => 1 + Math.min(4, roleScore(role, column, table.layout, table.titles)));
    // Words ignore signs, but "+ Imbalance" is not "- Imbalance".
    return /^\W/.test(typed) ? best(suited, ({ name }) => 1 + Number(fold(name).includes(fold(typed)))) : suited;
  });
}
