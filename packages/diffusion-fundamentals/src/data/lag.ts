// A diffusion's moves are independent, so their variance per hour does not grow with their length, and one step is the
// best lag to measure them over. Real demand is smooth from minute to minute: its short moves understate how fast it
// gets about, the more so the finer it is sampled. The lag is then doubled while the variance per hour grows, until it
// accounts for the number of swings that the series really makes.
import { indexAt } from "../index-at.js";
import type { Path } from "../series.js";
import { probeIndices, type Spread } from "./spread.js";

/** Sums of steps are rounded, so a move counts as long enough at this share of the lag. */
export const NEARLY = 1 - 1e-6;
/** A longer lag is tried only while the series holds this many of it. */
const LEAST_LAGS = 60;
/** Tuned: each doubling of the lag must raise the variance per hour by a tenth, on top of three standard errors. */
const GAIN_PER_DOUBLING = 0.1;
/** An Ornstein–Uhlenbeck process takes on average this × (high − low)² / σ² from one shoulder to the other. */
const SWING_TIME = 1.5;

/** The lag in hours, and whether the series is smoother than a diffusion. */
export function chooseLag(path: Path, { shoulders }: Spread): { lagHours: number; isSmooth: boolean } {
  const probes = probeIndices(path);
  const steps = Float64Array.from(probes, (t) => path.hours[t]).sort();
  const step = steps[steps.length >> 1];
  const enough = (SWING_TIME * (shoulders[1] - shoulders[0]) ** 2 * swingsPerHour(path, shoulders)) / Math.SQRT2;
  let best = { lag: step, score: -Infinity };
  let sufficient = Infinity;
  for (let lag = step, doublings = 0; countLags(path, lag) >= LEAST_LAGS; lag *= 2, doublings++) {
    const variance = variancePerHour(path, probes, lag);
    const doubt = doublings === 0 ? 0 : 3 / Math.sqrt(Math.min(probes.length, countLags(path, lag)));
    const score = Math.log(variance) - GAIN_PER_DOUBLING * doublings - doubt;
    if (score > best.score) best = { lag, score };
    if (score < best.score - 1) break;
    if (variance >= enough) sufficient = Math.min(sufficient, lag);
  }
  return { lagHours: Math.min(best.lag, sufficient), isSmooth: best.lag > step };
}

function countLags({ clock, stretches }: Path, lag: number): number {
  return stretches.reduce((sum, { first, last }) => sum + Math.floor((clock[last] - clock[first]) / lag), 0);
}

function variancePerHour({ x, clock, stretches }: Path, probes: Int32Array, lag: number): number {
  let squares = 0;
  let hours = 0;
  let stretch = 0;
  let reach = 1;
  for (const t of probes) {
    while (stretches[stretch].last < t) stretch++;
    const { last } = stretches[stretch];
    const due = clock[t] + lag * NEARLY;
    if (clock[last] <= due) continue;
    // Steps are nearly always even, so one move spans as many as the move before it.
    const isAlike = t + reach <= last && clock[t + reach - 1] <= due && clock[t + reach] > due;
    if (!isAlike) reach = indexAt(clock, due, t, last) + 1 - t;
    squares += (x[t + reach] - x[t]) ** 2;
    hours += clock[t + reach] - clock[t];
  }
  return squares / hours;
}

/** How often the series goes from one shoulder to the other. */
function swingsPerHour({ x, clock, stretches }: Path, [low, high]: Spread["shoulders"]): number {
  let swings = 0;
  for (const { first, last } of stretches) {
    for (let t = first, side = 0; t <= last; t++) {
      if (x[t] > low && x[t] < high) continue;
      const reached = x[t] <= low ? -1 : 1;
      if (side === -reached) swings++;
      side = reached;
    }
  }
  return swings / clock[x.length];
}
