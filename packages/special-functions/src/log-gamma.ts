// Stirling's series, after Γ(x) = Γ(x + n) / x(x + 1)…(x + n − 1) has moved a small argument to where it is accurate.
import { InputError } from "@penstock/numerics";

export const LOG_SQRT_TWO_PI = Math.log(2 * Math.PI) / 2;

/** B₂ₖ / 2k(2k − 1), from k = 9 down to 1. From `LEAST_ARGUMENT` on, the first term left out is below 2e-16. */
const STIRLING = [
  43867 / 244188,
  -3617 / 122400,
  1 / 156,
  -691 / 360360,
  1 / 1188,
  -1 / 1680,
  1 / 1260,
  -1 / 360,
  1 / 12,
];
const LEAST_ARGUMENT = 7;

/**
 * ln Γ(x) for x > 0, good to 1e-14 × max(1, |ln Γ|).
 *
 * @example logGamma(5) // ln 24
 */
export function logGamma(x: number): number {
  if (!(x > 0 && Number.isFinite(x))) throw new InputError(`x must be a finite number above 0, but is ${x}.`);
  if (x === 1 || x === 2) return 0;
  if (x < 1) return logGamma(x + 1) - Math.log(x);
  let shifted = x;
  let product = 1;
  while (shifted < LEAST_ARGUMENT) product *= shifted++;
  const inverseSquare = 1 / (shifted * shifted);
  let series = 0;
  for (let k = 0; k < STIRLING.length; k++) series = series * inverseSquare + STIRLING[k];
  return (shifted - 0.5) * (Math.log(shifted) - 1) - Math.log(product) + (LOG_SQRT_TWO_PI - 0.5 + series / shifted);
}
