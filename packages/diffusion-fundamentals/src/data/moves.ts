// A diffusion's moves are independent, so their variance grows in proportion to the time that they take. Real demand is
// smooth from minute to minute, and its short moves understate how fast it gets about. Moves are therefore taken over
// the lag at which their variance per hour peaks. For a true diffusion that is one step.
import { InputError } from "@penstock/numerics";
import { indexAt, type Path } from "../series.js";
import { probeIndices } from "./spread.js";

const LEAST_MOVES = 30;
/** A longer lag is tried only while the series holds this many of it. */
const LEAST_LAGS = 60;
/** Tuned: each doubling of the lag must raise the variance per hour by a tenth, on top of three standard errors. */
const GAIN_PER_DOUBLING = 0.1;
/** Sums of steps are rounded, so a move may fall short of the lag by this share. */
const SHORT = 1e-6;

/** From each sample, the first move that takes at least the lag and crosses no gap. */
export interface Moves {
  readonly path: Path;
  readonly lagHours: number;
  /** For each sample, the index at which its move ends, or 0 if it has none. */
  readonly ends: Int32Array;
  /** The hours that the moves cover, with overlaps counted once. */
  readonly coveredHours: number;
}

export function findMoves(path: Path, lagHours = chooseLag(path)): Moves {
  const { clock, stretches } = path;
  const ends = new Int32Array(path.x.length);
  let coveredHours = 0;
  let count = 0;
  for (const { first, last } of stretches) {
    for (let t = first, end = first; t < last; t++) {
      while (end <= last && clock[end] - clock[t] < lagHours * (1 - SHORT)) end++;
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
  return { path, lagHours, ends, coveredHours };
}

/** The weight of a move: 1, or less where the next begins before it ends. */
export function shareOfMove(clock: Float64Array, start: number, end: number): number {
  return end === start + 1 ? 1 : (clock[start + 1] - clock[start]) / (clock[end] - clock[start]);
}

function chooseLag(path: Path): number {
  const { x, clock, stretches } = path;
  const probes = probeIndices(path);
  const steps = Float64Array.from(probes, (t) => path.hours[t]).sort();
  const step = steps[steps.length >> 1];
  const lags = (lag: number): number =>
    stretches.reduce((sum, { first, last }) => sum + Math.floor((clock[last] - clock[first]) / lag), 0);
  const reached = probes.slice();
  let best = { lag: step, score: -Infinity };
  for (let lag = step, doublings = 0; lags(lag) >= LEAST_LAGS; lag *= 2, doublings++) {
    let squares = 0;
    let hours = 0;
    for (let k = 0, stretch = 0; k < probes.length; k++) {
      const t = probes[k];
      while (stretches[stretch].last < t) stretch++;
      const { last } = stretches[stretch];
      const due = clock[t] + lag * (1 - SHORT);
      if (clock[last] <= due) continue;
      // Steps are nearly always even, so the end is first looked for at twice the distance of the last one.
      const guess = Math.min(last, Math.max(t + 1, 2 * reached[k] - t));
      reached[k] = clock[guess - 1] <= due && clock[guess] > due ? guess : indexAt(clock, due, t, last) + 1;
      squares += (x[reached[k]] - x[t]) ** 2;
      hours += clock[reached[k]] - clock[t];
    }
    const doubt = doublings === 0 ? 0 : 3 / Math.sqrt(Math.min(probes.length, lags(lag)));
    const score = Math.log(squares / hours) - GAIN_PER_DOUBLING * doublings - doubt;
    if (score > best.score) best = { lag, score };
  }
  return best.lag;
}
