import { ChoiceError, choiceAmong, choiceOf } from "../open-choice.js";
import { readWallTimes } from "../stamps/read-times.js";
import type { TimeColumns } from "../stamps/time-columns.js";
import { standardTime } from "../stamps/typical-year.js";
import type { WallTimes } from "../stamps/wall-times.js";
import type { Reading } from "../table/reading.js";
import type { Column } from "../table/table.js";
import { counted } from "../text/wording.js";
import { DAY_MS, HOUR_MS, showInstant, showLength } from "../time/calendar.js";
import { chooseZone } from "../time/choose-zone.js";
import { localise } from "../time/localise.js";
import { calendarLength, inferLengths, repairLengths } from "../time/step-lengths.js";
import { findZone, type Zone } from "../time/zone.js";
import { zoneOfOffsets } from "../time/zone-names.js";
import { checkTimelessRows, orderRows } from "./order-rows.js";
import { pick } from "./series.js";

/** The time of a table's rows. */
export interface TimedRows {
  /** Each row's instant, NaN if it has none. */
  instants: Float64Array;
  /** The row of each step, oldest first. */
  rows: Int32Array;
  /** Pairs of a step's row and another with the same time. */
  clashes: [number, number][];
  times: WallTimes;
  /** The zone in which times were read; absent if all have offsets. */
  readIn?: Zone;
  /** The market's clock, as far as this table tells. */
  clock: Zone;
  /** Only the offsets speak for that clock. */
  isClockGuessed: boolean;
}

/** Gives each row its instant, and puts the rows in order. */
export function timeRows(reading: Reading, columns: TimeColumns, series: ReadonlyMap<Column, Float64Array>): TimedRows {
  const values = [...series.values()];
  const times = readWallTimes(reading, columns);
  checkTimelessRows(reading, columns, times, [...series.keys()]);
  const { offsetMs, dayMs, timeMs } = times;
  const hasOffsets = offsetMs?.every((offset, i) => !Number.isNaN(offset) || Number.isNaN(dayMs[i] + timeMs[i]));
  const local = hasOffsets ? undefined : chooseZone(reading, columns, times, values);
  const readIn = local && times.isTypical ? standardTime(local) : local;
  const instants = localise(reading, times, readIn ?? findZone("UTC"), values);
  const { zone } = reading.table.layout;
  const clock = offsetMs && !readIn ? zoneOfOffsets(instants, offsetMs, zone) : findZone(zone ?? readIn?.name ?? "UTC");
  const isClockGuessed = !readIn && (zone === undefined || clock.name !== findZone(zone).name);
  return { instants, ...orderRows(instants), times, readIn, clock, isClockGuessed };
}

/** The start and end of each step. */
export function findSteps(
  reading: Reading,
  { instants, rows, times, clock }: TimedRows,
): { startMs: Float64Array; endMs: Float64Array } {
  const isEveryRow = rows.length === instants.length && rows.every((row, t) => row === t);
  const marked = isEveryRow ? instants : pick(instants, rows);
  let lengths = times.lengthMs && repairLengths(marked, pick(times.lengthMs, rows), times.marks, clock);
  const { loneStepHours } = reading.options;
  if (!lengths && rows.length === 1 && loneStepHours) lengths = Float64Array.of(Math.round(loneStepHours * HOUR_MS));
  if (!lengths) {
    if (rows.length < 2) {
      throw new ChoiceError(
        `${reading.table.sheet.label} has only ${counted(rows.length, "time")}, so the length of a step is unknown. Give at least two rows or a column of end times, or name the column of hours with --time.`,
        choiceAmong("time", reading.table.columns),
      );
    }
    lengths = inferLengths(marked, times.marks);
    warnOfLengths(reading, marked, lengths);
    const last = rows.length - 1;
    if (times.marks === "start") lengths[last] = calendarLength(times.dayMs[rows[last]], lengths[last], clock);
  }
  const [firstMs, lastMs] = [times.timeMs[rows[0]], times.timeMs[rows[rows.length - 1]]];
  if (times.isMarkAssumed && lengths[0] < DAY_MS && firstMs === lengths[0] && lastMs === 0 && rows.length > 2) {
    reading.warn(
      "The times were read as starts of steps, but run from one step past midnight to midnight. If they are ends, give --time-marks end.",
      choiceOf("timeMarks"),
    );
  }
  const direction = times.marks === "start" ? 1 : -1;
  for (let t = 0; t < lengths.length; t++) lengths[t] = marked[t] + direction * lengths[t];
  return direction > 0 ? { startMs: marked, endMs: lengths } : { startMs: lengths, endMs: marked };
}

function warnOfLengths({ warn }: Reading, marked: Float64Array, lengths: Float64Array): void {
  let [changes, first] = [0, 0];
  for (let t = lengths.length - 1; t > 0; t--) {
    if (lengths[t] === lengths[t - 1] || Math.min(lengths[t], lengths[t - 1]) >= 23 * HOUR_MS) continue;
    changes++;
    first = t;
  }
  if (changes === 0) return;
  const change = `from ${showLength(lengths[first - 1])} to ${showLength(lengths[first])} at ${showInstant(marked[first])}`;
  warn(`The step changes ${change}${changes > 1 ? `, and ${counted(changes - 1, "more time")}` : ""}.`);
}
