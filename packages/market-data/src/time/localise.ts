import { ChoiceError, choiceOf } from "../open-choice.js";
import type { WallTimes } from "../stamps/wall-times.js";
import type { Reading } from "../table/reading.js";
import { DAY_MS, HOUR_MS, showInstant } from "./calendar.js";
import { findCountedDays } from "./counted-days.js";
import { placeRepeats } from "./repeated-hour.js";
import { hasValue, type Values } from "./row-values.js";
import type { Zone } from "./zone.js";

/**
 * The instant of each row, in ms since 1970 UTC. It is NaN for a row with no time, and for a placeholder in the hour
 * that the clock skips. The hour that comes twice is sorted out by the file's flags, or else by the order of its rows.
 */
export function localise(reading: Reading, times: WallTimes, zone: Zone, values: Values): Float64Array {
  const { dayMs, timeMs, offsetMs, marks } = times;
  const instants = new Float64Array(dayMs.length);
  const counted = times.numbering ? findCountedDays(times, zone, values) : undefined;
  const twice = new Map<number, number[]>();
  // A step that ends as the clock changes may be written on the old clock or the new: its last millisecond tells.
  const inset = marks === "end" ? 1 : 0;
  for (let i = 0; i < instants.length; i++) {
    const wallMs = dayMs[i] + timeMs[i];
    if (Number.isNaN(wallMs)) instants[i] = NaN;
    else if (offsetMs && !Number.isNaN(offsetMs[i])) instants[i] = wallMs - offsetMs[i];
    else if (counted && (counted.has(dayMs[i]) || timeMs[i] - inset >= DAY_MS)) {
      const isWithin = timeMs[i] - inset < zone.dayLengthMs(dayMs[i]);
      instants[i] = isWithin ? zone.startOfDay(dayMs[i]) + timeMs[i] : NaN;
      if (!isWithin && hasValue(values, i)) {
        throw new ChoiceError(
          `${reading.place(i)} is in a 25th hour, which that day lacks in ${zone.name}. Name the market's clock with --zone.`,
          choiceOf("zone"),
        );
      }
    } else {
      const late = zone.instantOf(wallMs, true);
      const early = zone.instantOf(wallMs - inset) + inset;
      instants[i] = Number.isNaN(late) ? early : late;
      if (early < late) (twice.get(wallMs) ?? twice.set(wallMs, []).get(wallMs))?.push(i);
      else if (Number.isNaN(instants[i])) checkPlaceholder(reading, times, i, zone, values);
    }
  }
  if (twice.size > 0) placeRepeats(reading, times, zone, values, twice, instants);
  return instants;
}

/** A row in the skipped hour is a placeholder if it is empty, zero or a copy of a row within an hour of it. */
function checkPlaceholder(
  reading: Reading,
  { dayMs, timeMs }: WallTimes,
  row: number,
  zone: Zone,
  values: Values,
): void {
  if (!hasValue(values, row)) return;
  const wallMs = dayMs[row] + timeMs[row];
  const near = Array.from({ length: 25 }, (_, k) => row + k - 12).filter((other) => {
    const otherMs = dayMs[other] + timeMs[other];
    const isReal = Math.abs(otherMs - wallMs) <= HOUR_MS && !Number.isNaN(zone.instantOf(otherMs));
    return isReal || Math.abs(other - row) === 1;
  });
  const time = showInstant(wallMs).slice(0, 16).replace("T", " ");
  // Times that end their steps name the skipped hour's first instant, and then go on from after its last.
  const skipsToEnd =
    !Number.isNaN(zone.instantOf(wallMs - 1)) &&
    near.some((other) => dayMs[other] + timeMs[other] > wallMs + HOUR_MS) &&
    near.every((other) => !(dayMs[other] + timeMs[other] > wallMs && dayMs[other] + timeMs[other] <= wallMs + HOUR_MS));
  if (skipsToEnd && reading.options.timeMarks === undefined) {
    throw new ChoiceError(
      `${reading.place(row)} is at ${time}, just as the clock in ${zone.name} jumps, so each time seems to end its step. Say which with --time-marks end or --time-marks start.`,
      choiceOf("timeMarks"),
    );
  }
  const isFiller = (column: Float64Array): boolean =>
    !column[row] || near.some((other) => column[other] === column[row]);
  if (!values.every(isFiller)) {
    throw new ChoiceError(
      `${reading.place(row)} has a value at ${time}, which the clock in ${zone.name} skips. If the file's clock never changes, give --zone its offset, as in --zone UTC+1; if its times end their steps, give --time-marks end; otherwise remove the row.`,
      choiceOf("zone"),
    );
  }
  reading.warn(
    `The clock skips an hour on ${time.slice(0, 10)}; the rows that fill it with zeros or copies were dropped.`,
  );
}
