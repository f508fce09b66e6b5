import { InputError } from "@penstock/numerics";
import { logGamma } from "./log-gamma.js";

/** The relative error is about 1e-14 × (alpha + beta), so larger shapes would lose too many digits. */
const LARGEST_SHAPE = 1e8;

/**
 * The Beta density x^(alpha − 1) (1 − x)^(beta − 1) / B(alpha, beta). It is 0 outside [0, 1], and infinite at an end
 * whose shape is below 1.
 *
 * @example betaDensity(0.5, 2, 3) // 1.5
 */
export function betaDensity(x: number, alpha: number, beta: number): number {
  if (!(alpha > 0 && beta > 0 && Math.max(alpha, beta) <= LARGEST_SHAPE)) {
    throw new InputError(`alpha and beta must be above 0 and at most ${LARGEST_SHAPE}, but are ${alpha} and ${beta}.`);
  }
  if (x < 0 || x > 1) return 0;
  if (!Number.isFinite(x)) throw new InputError(`x must be a number, but is ${x}.`);
  const left = alpha === 1 ? 0 : (alpha - 1) * Math.log(x);
  const right = beta === 1 ? 0 : (beta - 1) * Math.log1p(-x);
  return Math.exp(left + right + logGamma(alpha + beta) - logGamma(alpha) - logGamma(beta));
}
