import { choiceOf } from "../open-choice.js";
import { clean } from "../sheets/sheet.js";
import type { Reading } from "../table/reading.js";
import { explainUnreadable } from "../text/numbers.js";
import { quote } from "../text/wording.js";
import { showInstant } from "../time/calendar.js";
import type { TimedRows } from "./read-steps.js";
import type { Term } from "./read-values.js";
import type { Fault } from "./series.js";

type RowFault = Omit<Fault, "atMs"> & { row: number };

/** Finds unreadable cells and conflicting rows. Where one of two rows has a value and the other none, it is kept. */
export function findFaults(reading: Reading, { column, numbers }: Term, { instants, clashes }: TimedRows): RowFault[] {
  const { values, unreadable } = numbers;
  const cell = (row: number): string => quote(clean(reading.cells(column).at(row)));
  const faults: RowFault[] = unreadable.map((row) => ({
    row,
    describe: () =>
      `${reading.place(row)}: ${cell(row)} in ${quote(column.name)} ${explainUnreadable(reading.cells(column).at(row))}. Correct it, or empty the cell and give --gaps interpolate.`,
  }));
  // Time marks explain a repeated time only on a clock that goes back, and only until they have been tried.
  const { zone = "UTC", timeMarks } = reading.options;
  const mayBeMarks = zone !== "UTC" && timeMarks !== "end";
  for (const [kept, row] of clashes) {
    if (Number.isNaN(values[kept])) values[kept] = values[row];
    if (Number.isNaN(values[row]) || values[kept] === values[row]) continue;
    // A logger may note two changes within a second.
    if (reading.table.layout.stamps === "changes") continue;
    faults.push({
      row,
      open: choiceOf(mayBeMarks ? "timeMarks" : "zone"),
      describe: () =>
        `${reading.place(kept)} and row ${reading.rowNumbers[row]} are both for ${showInstant(instants[row])}, but ${quote(column.name)} is ${values[kept]} in one and ${values[row]} in the other. Remove one; or give --zone if the clock went back then, --time-marks end if each time ends its step, or --time if another column holds the time.`,
    });
  }
  return faults;
}
