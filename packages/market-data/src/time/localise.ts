import { InputError } from "@penstock/numerics";
import type { WallTimes } from "../stamps/wall-times.js";
import type { Reading } from "../table/reading.js";
import { DAY_MS, showInstant } from "./calendar.js";
import type { Zone } from "./zone.js";

/** The values of a table's series, by column and then by row. They tell a placeholder or a copy from real data. */
type Values = readonly Float64Array[];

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
      const isWithin = timeMs[i] - inset < dayLengthMs(zone, dayMs[i]);
      instants[i] = isWithin ? zone.startOfDay(dayMs[i]) + timeMs[i] : NaN;
      if (!isWithin && hasValue(values, i)) {
        throw new InputError(
          `${reading.place(i)} is in a 25th hour, which that day lacks in ${zone.name}. Name the market's clock with --zone.`,
        );
      }
    } else {
      const late = zone.instantOf(wallMs, true);
      const early = zone.instantOf(wallMs - inset) + inset;
      instants[i] = Number.isNaN(late) ? early : late;
      if (early < late) (twice.get(wallMs) ?? twice.set(wallMs, []).get(wallMs))?.push(i);
      else if (Number.isNaN(instants[i])) checkPlaceholder(reading, i, wallMs, zone, values);
    }
  }
  if (twice.size > 0) placeRepeats(reading, times, zone, values, twice, instants);
  return instants;
}

/** The days of clock changes on which the numbers count the time since midnight, and do not follow the clock. */
function findCountedDays(
  { dayMs, timeMs, lengthMs, marks, numbering, repeats }: WallTimes,
  zone: Zone,
  values: Values,
): Set<number> {
  const days = new Map<number, number[]>();
  let [day, rows] = [NaN, undefined as number[] | undefined];
  dayMs.forEach((ms, i) => {
    if (Number.isNaN(ms + timeMs[i])) return;
    if (ms !== day && dayLengthMs(zone, ms) !== DAY_MS && !days.has(ms)) days.set(ms, []);
    [day, rows] = [ms, days.get(ms)];
    if (hasValue(values, i)) rows?.push(i);
  });
  const counted = new Set<number>();
  for (const [ms, rows] of days) {
    const starts = rows.map((i) => timeMs[i] - (marks === "end" ? (lengthMs?.[i] ?? 0) : 0));
    const runsTo = (limitMs: number): boolean => starts.some((start) => start >= limitMs);
    const isShort = dayLengthMs(zone, ms) < DAY_MS;
    const followsClock = isShort
      ? runsTo(dayLengthMs(zone, ms)) ||
        (numbering === "hours" && !starts.some((start) => Number.isNaN(zone.instantOf(ms + start))))
      : !runsTo(DAY_MS) &&
        (numbering === "hours" || new Set(starts).size < starts.length || rows.some((i) => repeats?.[i]));
    if (!followsClock) counted.add(ms);
  }
  return counted;
}

/** Moves to its earlier instant each row that is the first of two with its time. */
function placeRepeats(
  reading: Reading,
  times: WallTimes,
  zone: Zone,
  values: Values,
  twice: ReadonlyMap<number, number[]>,
  instants: Float64Array,
): void {
  const { repeats, marks } = times;
  const doubled = new Set([...twice.values()].flat());
  // A flag that is also set outside the repeated hour means summer time, which is the first of the two.
  const flagsSummer = repeats?.some((flag, i) => flag === 1 && !doubled.has(i));
  const isFlagged = repeats?.includes(1);
  const direction = findDirection(instants);
  const firstSureMs = instants.reduce((least, ms, i) => (ms < least && !doubled.has(i) ? ms : least), Infinity);
  for (const [wallMs, rows] of twice) {
    if (direction < 0) rows.reverse();
    const isCopy = (row: number): boolean => values.every((column) => Object.is(column[row], column[rows[0]]));
    // A time that stands once is the first, unless the file begins within the repeated hour or the time closes that hour.
    const isLoneSecond =
      (instants[rows[0]] < firstSureMs && firstSureMs < Infinity) ||
      zone.instantOf(wallMs) === zone.instantOf(wallMs, true);
    let firsts = rows.every(isCopy)
      ? rows.slice(0, Math.max(isLoneSecond && !repeats ? 0 : 1, rows.length - 1))
      : rows.filter(isCopy);
    if (isFlagged) firsts = rows.filter((row) => (repeats?.[row] === 1) === flagsSummer);
    else if (direction === 0 && !rows.every(isCopy)) {
      reading.warn(
        "The rows are unsorted and nothing marks the hour that the clock repeats, so its values were taken in the order of the file.",
      );
    }
    for (const row of firsts) instants[row] = marks === "end" ? zone.instantOf(wallMs - 1) + 1 : zone.instantOf(wallMs);
  }
}

/** 1 for oldest first, −1 for newest first, 0 for neither. */
function findDirection(instants: Float64Array): number {
  let [rises, falls] = [0, 0];
  for (let i = 1; i < instants.length; i++) {
    if (instants[i] > instants[i - 1]) rises++;
    if (instants[i] < instants[i - 1]) falls++;
  }
  return Math.min(rises, falls) > 0.2 * (rises + falls) ? 0 : Math.sign(rises - falls);
}

/** A row in the skipped hour is a placeholder if it is empty, zero or a copy of the row beside it. */
function checkPlaceholder(reading: Reading, row: number, wallMs: number, zone: Zone, values: Values): void {
  if (!hasValue(values, row)) return;
  const time = showInstant(wallMs).slice(0, 16).replace("T", " ");
  const isFiller = (column: Float64Array): boolean =>
    !column[row] || column[row] === column[row - 1] || column[row] === column[row + 1];
  if (!values.every(isFiller)) {
    throw new InputError(
      `${reading.place(row)} has a value at ${time}, which the clock in ${zone.name} skips. If the file's clock never changes, give --zone its offset, as in --zone UTC+1; otherwise remove the row.`,
    );
  }
  reading.warn(
    `The clock skips an hour on ${time.slice(0, 10)}; the rows that fill it with zeros or copies were dropped.`,
  );
}

function dayLengthMs(zone: Zone, dayMs: number): number {
  return zone.startOfDay(dayMs + DAY_MS) - zone.startOfDay(dayMs);
}

/** Whether any series has a value in a row. */
export function hasValue(values: Values, row: number): boolean {
  for (const column of values) if (!Number.isNaN(column[row])) return true;
  return false;
}
