import { randomLcg, randomNormal } from "d3-random";
import { discountToLevel } from "../src/index.js";

export const paper = { kind: "ou", speedPerHour: 0.003, mean: 5000, volatility: 900 };
export const discountPerHour = 1 / 2400;

export const spaced = (low, high, count) =>
  Array.from({ length: count }, (_, i) => low + ((high - low) * i) / (count - 1));
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** A process that is not Ornstein–Uhlenbeck: it has two humps, and is livelier at high levels. */
export const twoHumps = {
  drift: (x) => 0.05 * (x - x ** 3),
  volatility: (x) => 0.2 + 0.05 * Math.tanh(x),
};

/** Hourly samples, from Euler steps a quarter as long. */
export function simulateByEuler({ drift, volatility }, count, seed) {
  const normal = randomNormal.source(randomLcg(seed))();
  const x = new Float64Array(count);
  for (let t = 1, level = 0; t < count; t++) {
    for (let k = 0; k < 4; k++) level += drift(level) / 4 + (volatility(level) * normal()) / 2;
    x[t] = level;
  }
  return { hours: new Float64Array(count).fill(1), x };
}

/** The samples at the rising `indices` of an hourly path. A sample lasts until the next, or an hour if `asGaps`. */
export function keepSamples({ x }, indices, asGaps) {
  return {
    x: indices.map((t) => x[t]),
    hours: indices.map((t, k) => (asGaps ? 1 : (indices[k + 1] ?? t + 1) - t)),
    startMs: indices.map((t) => t * 3.6e6),
  };
}

/** The largest relative error in the logarithm of the discount between any two of the levels. */
export function worstDiscountError(got, want, levels) {
  const errors = levels.flatMap((from) =>
    levels
      .filter((to) => to !== from)
      .map((to) => Math.abs(Math.log(discountToLevel(got, from, to)) / Math.log(discountToLevel(want, from, to)) - 1)),
  );
  return Math.max(...errors);
}
