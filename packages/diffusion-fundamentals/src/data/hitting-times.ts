// One smooth pair φ, ψ fitted to the measured discounts between all pairs of levels. Two curves that are smoothed apart
// need not belong to any diffusion, so the unknowns are a drift and a volatility, and φ and ψ are solved from them.
import { clamp, InputError } from "@penstock/numerics";
import { type OrnsteinUhlenbeck, REAL_LINE } from "../process.js";
import type { Path } from "../series.js";
import { solveEquation } from "../solve-fundamentals.js";
import { leastSquares } from "./least-squares.js";
import { measurePassages, type Passages } from "./passages.js";
import { equationOf, type Shape } from "./shape.js";
import type { Spread } from "./spread.js";

const LEAST_TRIPS = 3;
const LEAST_PAIRS = 60;
/** Of each correction. With the base's speed, mean and volatility they are the unknowns. */
const COEFFICIENTS = 7;
/** Tuned: how firmly the base, and the corrections, are held to the Ornstein–Uhlenbeck fit. More trips outweigh both. */
const BASE_PENALTY = 3;
const CORRECTION_PENALTY = 10;
/** The equation's tolerance during the fit, where the data's noise is far larger. */
const ROUGH = 1e-3;

/** A diffusion's φ and ψ at the levels. */
type Table = Record<"phi" | "psi", Float64Array>;

export function fitHittingTimes(path: Path, spread: Spread, start: OrnsteinUhlenbeck, discountPerHour: number): Shape {
  // At a much higher rate only the quickest passages would count, and at a much lower one every discount would round
  // to 1. The fitted diffusion serves any rate.
  const rate = start.speedPerHour * clamp(discountPerHour / start.speedPerHour, 1e-4, 1);
  const { levels, pairs: allPairs } = measurePassages(path, spread, rate);
  const pairs = allPairs.filter(({ trips }) => trips >= LEAST_TRIPS);
  if (pairs.length < LEAST_PAIRS) {
    throw new InputError(
      `There is too little data for hitting times: only ${pairs.length} pairs of levels are linked by ${LEAST_TRIPS} trips or more, where ${LEAST_PAIRS} are needed; give a longer series, or use the local-drift estimator.`,
    );
  }

  const tabulate = (unknowns: number[]): Table => {
    const { at } = solveEquation(equationOf(shapeOf(unknowns, start, spread), rate), REAL_LINE, spread.range, ROUGH);
    const values = Array.from(levels, at);
    // A level that the diffusion could all but never reach must not overflow.
    const column = (key: "logPhi" | "logPsi"): Float64Array =>
      Float64Array.from(values, (value) => Math.exp(Math.min(500, value[key])));
    return { phi: column("logPhi"), psi: column("logPsi") };
  };
  const count = 3 + 2 * COEFFICIENTS;
  const atStart = tabulate(new Array(count).fill(0));
  const weights = pairs.map((pair) => weigh(pair, atStart, levels, spread));
  const residuals = (unknowns: number[]): number[] => {
    const table = tabulate(unknowns);
    return [
      ...pairs.map((pair, i) => weights[i] * misfit(pair, table)),
      ...unknowns.map((value, k) => value * (k < 3 ? BASE_PENALTY : CORRECTION_PENALTY)),
    ];
  };
  return shapeOf(leastSquares(residuals, count), start, spread);
}

function shapeOf(unknowns: number[], start: OrnsteinUhlenbeck, spread: Spread): Shape {
  const [logSpeed, shift, logVolatility, ...corrections] = unknowns;
  const speedPerHour = start.speedPerHour * Math.exp(logSpeed);
  return {
    spread,
    base: {
      kind: "ou",
      speedPerHour,
      mean: start.mean + shift * spread.deviation,
      volatility: start.volatility * Math.exp(logVolatility),
    },
    driftShift: Float64Array.from(
      corrections.slice(0, COEFFICIENTS),
      (value) => value * speedPerHour * spread.deviation,
    ),
    volatilityFactor: Float64Array.from(corrections.slice(COEFFICIENTS), Math.exp),
  };
}

/** The logarithm of the measured discount over the diffusion's. */
function misfit({ cell, across, target, endWeights }: Passages, { phi, psi }: Table): number {
  const values = cell < target ? psi : phi;
  let atEnd = 0;
  for (let k = 0; k < values.length; k++) atEnd += endWeights[k] * values[k];
  return Math.log(atEnd / ((1 - across) * values[cell] + across * values[cell + 1]));
}

/**
 * About 1 over the misfit's standard error, which is the logarithm of the discount over the root of the number of
 * trips. Trips shorter than a deviation come in bursts, and count for less.
 */
function weigh({ cell, target, trips }: Passages, { phi, psi }: Table, levels: Float64Array, spread: Spread): number {
  const values = cell < target ? psi : phi;
  const logDiscount = Math.log(Math.sqrt(values[cell] / values[target]) * Math.sqrt(values[cell + 1] / values[target]));
  const distance = Math.abs(levels[target] - (levels[cell] + levels[cell + 1]) / 2) / spread.deviation;
  return logDiscount < 0 ? Math.sqrt(trips * Math.min(1, distance)) / -logDiscount : 0;
}
