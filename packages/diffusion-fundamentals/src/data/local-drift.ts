// Drift and volatility as functions of the level, by kernel regression of what the Ornstein–Uhlenbeck fit leaves over.
// Moves are scaled by that fit's transition law, so long steps cause no bias when the process is close to it.
import { effectiveHours } from "../fit-ornstein-uhlenbeck.js";
import type { OrnsteinUhlenbeck } from "../process.js";
import { type Moves, shareOfMove } from "./moves.js";
import type { Shape } from "./shape.js";
import { smoothByCrossValidation } from "./smooth.js";
import { squeeze } from "./spread.js";

const BINS = 64;
const FOLDS = 10;
/** Each fold is this many stretches of time, far apart, so that every fold sees most levels. */
const TURNS = 8;
/** Tuned: the base process counts as this many moves in each bin for the volatility… */
const PRIOR_MOVES = 0.1;
/** …and as this many of its relaxation times in each bin for the drift. */
const PRIOR_RELAXATIONS = 0.02;

/** With e the base's residual over its standard deviation, and g the same measure of a unit shift in the drift. */
type Sums = Record<"count" | "gg" | "ge" | "ee", Float64Array>;

export function fitLocalDrift(moves: Moves, base: OrnsteinUhlenbeck): Shape {
  const folds = binMoves(moves, base);
  // The variance weights the drift's fit, and is then measured again about the fitted drift.
  const driftShift = fitDrift(folds, fitVariance(folds, new Float64Array(BINS)), base);
  return { base, spread: moves.spread, driftShift, volatilityFactor: fitVariance(folds, driftShift).map(Math.sqrt) };
}

function fitVariance(folds: Sums[], shift: Float64Array): Float64Array {
  return smoothByCrossValidation(
    folds.map(({ count, gg, ge, ee }) => ({
      weight: count,
      sum: shift.map((c, i) => Math.max(0, ee[i] - 2 * c * ge[i] + c * c * gg[i])),
    })),
    {
      isLinear: false,
      prior: { value: 1, weight: PRIOR_MOVES },
      loss: (variance, count, squares) => count * Math.log(variance) + squares / variance,
    },
  );
}

function fitDrift(
  folds: Sums[],
  variance: Float64Array,
  { speedPerHour, volatility }: OrnsteinUhlenbeck,
): Float64Array {
  return smoothByCrossValidation(
    folds.map(({ gg, ge }) => ({
      weight: gg.map((value, i) => value / variance[i]),
      sum: ge.map((value, i) => value / variance[i]),
    })),
    {
      isLinear: true,
      prior: { value: 0, weight: PRIOR_RELAXATIONS / (speedPerHour * volatility ** 2) },
      loss: (shift, weight, sum) => shift * (shift * weight - 2 * sum),
    },
  );
}

/** Folds follow the calendar, not the order of the samples, so a bootstrap's copies of one block share a fold. */
function binMoves({ path: { x, clock, stretches }, spread, ends }: Moves, base: OrnsteinUhlenbeck): Sums[] {
  const bins = (): Float64Array => new Float64Array(BINS);
  const folds = Array.from({ length: FOLDS }, () => ({ count: bins(), gg: bins(), ge: bins(), ee: bins() }));
  const foldHours = clock[x.length] / (FOLDS * TURNS);
  const earliest = stretches.reduce((least, { startHour }) => Math.min(least, startHour), Infinity);
  let [knownHours, driftHours, scale] = [0, 0, 0];
  for (const { first, last, startHour } of stretches) {
    const offset = startHour - earliest - clock[first];
    for (let t = first; t < last && ends[t] > 0; t++) {
      const end = ends[t];
      const hours = clock[end] - clock[t];
      if (Math.abs(hours - knownHours) > 1e-6 * hours) {
        const effective = effectiveHours(base.speedPerHour, hours);
        [knownHours, driftHours, scale] = [
          hours,
          effective.drift,
          1 / (base.volatility * Math.sqrt(effective.variance)),
        ];
      }
      const e = (x[end] - x[t] - base.speedPerHour * (base.mean - x[t]) * driftHours) * scale;
      const g = driftHours * scale;
      const weight = shareOfMove(clock, t, end);
      const { count, gg, ge, ee } = folds[Math.floor((offset + clock[t]) / foldHours) % FOLDS];
      const bin = Math.min(BINS - 1, Math.floor(squeeze(spread, x[t]) * BINS));
      count[bin] += weight;
      gg[bin] += weight * g * g;
      ge[bin] += weight * g * e;
      ee[bin] += weight * e * e;
    }
  }
  return folds;
}
