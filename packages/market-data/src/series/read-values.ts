// From the numbers in a table's rows to a series in MW or money per MWh. Most rows are one step each. The others are
// readings of a running total, or changes that a logger noted as they came.
import { ChoiceError } from "../open-choice.js";
import type { Role } from "../role.js";
import type { Reading } from "../table/reading.js";
import type { Column } from "../table/table.js";
import type { Numbers } from "../text/numbers.js";
import { powerScale, type Unit } from "../text/units.js";
import { counted, quote } from "../text/wording.js";
import { showLength } from "../time/calendar.js";
import { convert } from "./convert-units.js";
import type { TimedRows } from "./read-steps.js";
import { completeUnit } from "./read-unit.js";
import { findSparseSteps, resample } from "./resample.js";
import { choiceOfTotal, difference, dropOutages, looksLikeTotal, namesTotal } from "./running-total.js";
import { type MeterReading, type Piece, pick, type Steps } from "./series.js";

/** A column that is, or adds to, a series. */
export interface Term {
  column: Column;
  numbers: Numbers;
  unit: Unit;
}

/** The sum of some terms, with the unit that the first was written in. */
export type Values = Steps & Pick<Piece, "unit" | "spread" | "readings">;

type Times = Omit<Steps, "values">;

/** @param rowSteps The step of each row that has a time, which is only worked out if it is needed. */
export function readValues(
  reading: Reading,
  role: Role,
  terms: readonly Term[],
  timed: TimedRows,
  rowSteps: () => Times,
): Values {
  const columns = terms.map(({ numbers }) => pick(numbers.values, timed.rows));
  const isLogged = reading.table.layout.stamps === "changes";
  const add = (times: Times, parts: Float64Array[], assumed: string): Steps & { unit: string } => {
    const [unit] = terms.map(({ column, unit }, k) =>
      convert(role, completeUnit(reading, role, column, unit, assumed), { ...times, values: parts[k] }),
    );
    return { ...times, unit, values: parts.reduce((sum, part) => sum.map((value, t) => value + part[t])) };
  };

  if (role !== "price" && areTotals(reading, role, terms, columns, timed)) {
    // Where a row gives both ends of a step, its reading is the one at the end.
    const instants = timed.times.lengthMs ? rowSteps().endMs : pick(timed.instants, timed.rows);
    columns.forEach(dropOutages);
    const read = [...instants.keys()].filter((t) => columns.every((column) => !Number.isNaN(column[t])));
    const parts = columns.map((column) => difference(pick(column, read)));
    const resets = Math.max(...parts.map((part) => part.resets));
    const between = add(
      stepsBetween(pick(instants, read)),
      parts.map(({ energies }) => energies),
      "kWh",
    );
    reading.warn(
      `${quote(terms[0].column.name)} is a running total, so each step is the difference between two readings${resets ? `, across ${counted(resets, "reset")}` : ""}. If it is not, give --unit "${role}=${between.unit} per step".`,
      choiceOfTotal(role, between.unit),
    );
    const even = resample(between);
    const stepMs = even.endMs[0] - even.startMs[0];
    const spans = Array.from(between.startMs, (fromMs, t) => ({ fromMs, toMs: between.endMs[t] }));
    const spread = even === between ? [] : spans.filter(({ fromMs, toMs }) => toMs - fromMs >= 1.5 * stepMs);
    if (spread.length > 0)
      reading.warn(
        `In ${counted(spread.length, "place")} readings are missing, and the energy between the others was spread evenly.`,
      );
    const readingAt = (t: number): MeterReading => ({
      atMs: instants[t],
      totalMWh: terms.reduce((sum, { unit }, k) => sum + columns[k][t] * powerScale({ measure: "kWh", ...unit }), 0),
    });
    return { ...between, ...even, spread, readings: [readingAt(read[0]), readingAt(read[read.length - 1])] };
  }
  if (isLogged) {
    const held = add(
      stepsBetween(pick(timed.instants, timed.rows)),
      columns.map((column) => column.slice(0, -1)),
      "W",
    );
    return { ...held, ...resample(held), spread: [] };
  }
  const sparse = findSparseSteps(rowSteps(), (t) => !Number.isNaN(columns[0][t]), timed.times.marks);
  if (!sparse) return { ...add(rowSteps(), columns, "MW"), spread: [] };
  const { kept, ...times } = sparse;
  reading.warn(
    `${quote(terms[0].column.name)} has a value only every ${showLength(times.endMs[0] - times.startMs[0])}, which was taken as its step.`,
  );
  return {
    ...add(
      times,
      columns.map((column) => pick(column, kept)),
      "MW",
    ),
    spread: [],
  };
}

function stepsBetween(instants: Float64Array): Times {
  return { startMs: instants.subarray(0, -1), endMs: instants.subarray(1) };
}

/** A register that stands still is a total too, if one beside it is. */
function areTotals(
  reading: Reading,
  role: Role,
  terms: readonly Term[],
  columns: readonly Float64Array[],
  timed: TimedRows,
): boolean {
  const { layout, sheet } = reading.table;
  if (terms[0].unit.isTotal !== undefined || layout.isWholesale) return terms[0].unit.isTotal === true;
  // A logger has no steps, so any energy in its file is a total.
  if (layout.stamps === "changes" && terms[0].unit.measure) return terms[0].unit.measure.endsWith("h");
  const looks = terms.map(({ column, unit }, k) => {
    const couldBe = unit.measure ? unit.measure.endsWith("h") : namesTotal(column) || layout.stamps === "changes";
    return couldBe && looksLikeTotal(pick(timed.instants, timed.rows), columns[k], namesTotal(column));
  });
  const neverFalls = (values: Float64Array): boolean => values.every((value, t) => !(value < values[t - 1]));
  const other = terms.find((_, k) => !looks[k] && !neverFalls(columns[k]));
  if (!looks.includes(true) || !other) return looks.includes(true);
  const total = terms[looks.indexOf(true)];
  throw new ChoiceError(
    `${sheet.label}: ${quote(total.column.name)} looks like a running total, but ${quote(other.column.name)} does not. Name one with --${role}, or give --unit "${role}=kWh total" or "${role}=kWh per step".`,
    choiceOfTotal(role, total.unit.measure ?? "kWh"),
  );
}
