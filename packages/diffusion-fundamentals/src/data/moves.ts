import { InputError } from "@penstock/numerics";
import { type DiffusionSeries, type Path, toPath } from "../series.js";
import { chooseLag, NEARLY } from "./lag.js";
import { measureSpread, type Spread } from "./spread.js";

const LEAST_MOVES = 30;

/** From each sample, the first move that takes at least the lag and crosses no gap. */
export interface Moves {
  readonly path: Path;
  readonly spread: Spread;
  readonly lagHours: number;
  /** Whether the series is smoother than a diffusion. */
  readonly isSmooth: boolean;
  /** For each sample, the index at which its move ends, or 0 if it has none. */
  readonly ends: Int32Array;
  /** The hours that the moves cover, with overlaps counted once. */
  readonly coveredHours: number;
}

export function findMoves(series: DiffusionSeries, givenLag: number | undefined): Moves {
  const path = toPath(series);
  const { clock, stretches } = path;
  const spread = measureSpread(path);
  const chosen = chooseLag(path, spread);
  const lagHours = givenLag ?? chosen.lagHours;
  const ends = new Int32Array(path.x.length);
  let coveredHours = 0;
  let count = 0;
  for (const { first, last } of stretches) {
    for (let t = first, end = first; t < last; t++) {
      while (end <= last && clock[end] - clock[t] < lagHours * NEARLY) end++;
      if (end > last) break;
      ends[t] = end;
      coveredHours += clock[t + 1] - clock[t];
      count += shareOfMove(clock, t, end);
    }
  }
  if (count < LEAST_MOVES) {
    const cure =
      stretches.length > LEAST_MOVES
        ? "check that startMs agrees with hours, or give a longer series"
        : "give a longer series";
    throw new InputError(
      `There is too little data to learn from: ${Math.floor(count)} moves of ${Number(lagHours.toPrecision(3))} h without a gap, where at least ${LEAST_MOVES} are needed; ${cure}.`,
    );
  }
  if (!(spread.range[1] - spread.range[0] > 1e-9 * Math.abs(spread.median) + 1e-50)) {
    throw new InputError(
      `The series stays at ${spread.median} nearly all the time, so nothing can be learned from it; check that it is the right one.`,
    );
  }
  return { path, spread, lagHours, isSmooth: chosen.isSmooth, ends, coveredHours };
}

/** The weight of a move: 1, or less where the next begins before it ends. */
export function shareOfMove(clock: Float64Array, start: number, end: number): number {
  return end === start + 1 ? 1 : (clock[start + 1] - clock[start]) / (clock[end] - clock[start]);
}
