import type { WallTimes } from "../stamps/wall-times.js";
import type { Reading } from "../table/reading.js";
import type { Values } from "./row-values.js";
import type { Zone } from "./zone.js";

/** Moves to its earlier instant each row that is the first of two with its time. */
export function placeRepeats(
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
