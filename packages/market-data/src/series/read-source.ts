import { InputError } from "@penstock/numerics";
import type { Role } from "../market.js";
import { ChoiceError, choiceAmong, type OpenChoice } from "../open-choice.js";
import { listTimeColumns, type TimeColumns } from "../stamps/time-columns.js";
import { findCell } from "../table/cells.js";
import type { Choice } from "../table/choose-columns.js";
import { findPlaceColumn, refuseLongFormat } from "../table/long-format.js";
import { readNumbers } from "../table/read-numbers.js";
import type { Reading } from "../table/reading.js";
import { areWindParts } from "../table/role-words.js";
import type { Column } from "../table/table.js";
import { counted, quote, quoteList } from "../text/wording.js";
import type { Zone } from "../time/zone.js";
import { findFaults } from "./find-faults.js";
import { findSteps, timeRows } from "./read-steps.js";
import { readUnit } from "./read-unit.js";
import { readValues, type Term } from "./read-values.js";
import { countUpTo, type Piece, pick } from "./series.js";

/** What one table gives. */
export interface Source {
  pieces: Map<Role, Piece>;
  readIn?: Zone;
  clock: Zone;
  isClockGuessed: boolean;
  isTypical?: boolean;
}

/**
 * Reads the chosen columns of one table as series in time.
 *
 * @param reject Takes what keeps a role from being read here, which need not stop the others.
 */
export function readSource(
  reading: Reading,
  time: TimeColumns,
  choices: ReadonlyMap<Role, Choice>,
  reject: (role: Role, error: InputError) => void,
): Source | undefined {
  const terms = new Map<Role, Term[]>();
  const attempt = <T>(roles: Iterable<Role>, action: () => T): T | undefined => {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const role of roles) reject(role, error);
      return undefined;
    }
  };
  for (const [role, choice] of choices) attempt([role], () => terms.set(role, readTerms(reading, role, choice)));
  return terms.size > 0 ? attempt(terms.keys(), () => placeInTime(reading, time, terms)) : undefined;
}

function placeInTime(reading: Reading, time: TimeColumns, terms: ReadonlyMap<Role, Term[]>): Source {
  const values = new Map([...terms.values()].flat().map(({ column, numbers }) => [column, numbers.values]));

  const timed = timeRows(reading, time, values);
  const isCopy = ([a, b]: [number, number]): boolean =>
    [...values.values()].every((column) => Object.is(column[a], column[b]));
  const copies = timed.clashes.filter(isCopy).length;
  if (copies < timed.clashes.length)
    refuseLongFormat(reading, timed.clashes, [...listTimeColumns(time), ...values.keys()]);
  if (copies > 0) reading.warn(`Dropped ${counted(copies, "exact duplicate")} of other rows.`);
  let steps: ReturnType<typeof findSteps> | undefined;
  const rowSteps = (): ReturnType<typeof findSteps> => (steps ??= findSteps(reading, timed));

  const pieces = new Map<Role, Piece>();
  for (const [role, parts] of terms) {
    const faults = parts.flatMap((term) => findFaults(reading, term, timed));
    const read = readValues(reading, role, parts, timed, rowSteps);
    if (read.values.length === 0) {
      throw new InputError(
        `${reading.table.sheet.label} has under two readings, so it gives no step. Export a longer time.`,
      );
    }
    pieces.set(role, {
      ...read,
      label: reading.table.sheet.label,
      column: parts.map(({ column }) => column.name).join(" + "),
      currency: parts[0].unit.currency,
      origins: originsOf(reading, role, parts[0].column),
      place: placeOfStep(
        reading.table.sheet.label,
        reading.rowNumbers,
        timed.rows,
        read.startMs,
        read.startMs === steps?.startMs ? undefined : pick(timed.instants, timed.rows),
      ),
      faults: faults.map(({ row, ...fault }) => ({
        atMs: timed.instants[row] - (timed.times.marks === "end" ? 1 : 0),
        ...fault,
      })),
    });
  }
  const { readIn, clock, isClockGuessed, times } = timed;
  return { pieces, readIn, clock, isClockGuessed, isTypical: times.isTypical };
}

function originsOf({ table, places }: Reading, role: Role, column: Column): OpenChoice[] {
  return [
    { option: "sheet", choices: table.sheet.name === undefined ? [] : [table.sheet.name] },
    { option: "where", key: findPlaceColumn(table)?.name, choices: [...places].slice(0, 1) },
    choiceAmong("columns", [column], role),
  ];
}

/**
 * Made apart from the reading, so that a piece does not keep the text of its table alive.
 *
 * @param instants Those of the rows, if the steps are not one to each.
 */
function placeOfStep(
  label: string,
  rowNumbers: Int32Array,
  rows: Int32Array,
  startMs: Float64Array,
  instants?: Float64Array,
): (step: number) => string {
  return (step) =>
    `${label}, row ${rowNumbers[rows[instants ? Math.max(0, countUpTo(instants, startMs[step]) - 1) : step]]}`;
}

function readTerms(reading: Reading, role: Role, { columns, isSum, isGuess }: Choice): Term[] {
  const filled =
    columns.length === 1 || isSum
      ? columns
      : columns.filter((column) => findCell(reading.cells(column), (cell) => /^\W*\d/.test(cell)) >= 0);
  if (filled.length > 1 && !isSum && !(role === "wind" && areWindParts(filled))) {
    const names = quoteList(filled.map(({ name }) => name));
    throw new ChoiceError(
      `${reading.table.sheet.label}: the ${role} could be any of ${names}. Pick one with --${role}.`,
      choiceAmong("columns", filled, role),
    );
  }
  if (isGuess)
    reading.warn(
      `Took ${quote(columns[0].name)}, the only column of numbers, as the ${role}.`,
      choiceAmong("columns", columns, role),
    );
  return (filled.length > 0 ? filled : [columns[0]]).map((column) => {
    const numbers = readNumbers(reading, column);
    return { column, numbers, unit: readUnit(reading, role, column, numbers) };
  });
}
