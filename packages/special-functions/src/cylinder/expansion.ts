// The Liouville–Green expansion of the two solutions of w″ = (x²/4 + b) w, in the form that Temme gave it (NIST Digital
// Library of Mathematical Functions, §12.10(vi)). With s = √(x² + 4b) it is accurate once s is large, whether x or b
// makes it so. The sum is Σ (±δ)ᵏ Pₖ(τ), where δ = 1 / s(s + x) and τ = −2bδ.

/** The least s² at which `TERMS` terms give full precision. The two were tuned together. */
export const LEAST_SQUARE = 160;
const TERMS = 12;

let polynomials: Float64Array[] | undefined;

/** A positive function at a point. */
export interface LogValue {
  /** ln f(x). */
  readonly log: number;
  /** f′(x) / f(x). */
  readonly logDerivative: number;
}

/**
 * exp(±x²/4) times the solution that behaves like x^(∓b − ½) exp(∓x²/4) for large x, at x ≥ 0.
 *
 * @param sign 1 for the upper signs, which give the decaying solution; −1 for the growing one.
 */
export function expandSolution(b: number, x: number, sign: 1 | -1): LogValue {
  polynomials ??= buildPolynomials();
  const s = Math.sqrt(x * x + 4 * b);
  const delta = 1 / (s * (s + x));
  const tau = -2 * b * delta;
  let sum = 0;
  let slope = 0;
  for (let k = TERMS; k >= 1; k--) {
    const coefficients = polynomials[k];
    let value = 0;
    let derivative = 0;
    for (let j = 2 * k; j >= 0; j--) {
      derivative = derivative * tau + value;
      value = value * tau + coefficients[j];
    }
    sum = (sum + value) * sign * delta;
    slope = slope * sign * delta + k * value + tau * derivative;
  }
  const excess = (2 * b) / (s + x);
  return {
    log: sign * (excess ** 2 / 2 - b * Math.log((s + x) / 2)) + Math.log((1 + sum) / Math.sqrt(s)),
    logDerivative: -sign * (excess + slope / ((1 + sum) * s * s * s)) - x / (2 * s * s),
  };
}

/** Pₖ = Aₖ / τᵏ, where A₀ = 1 and Aₖ₊₁ = −4τ²(τ + 1)² Aₖ′ − ¼ ∫ (20τ² + 20τ + 3) Aₖ dτ. */
function buildPolynomials(): Float64Array[] {
  const built = [Float64Array.of(1)];
  for (let k = 0; k < TERMS; k++) {
    const next = new Float64Array(2 * k + 3);
    built[k].forEach((coefficient, j) => {
      const power = k + j;
      next[j] -= coefficient * (4 * power + 0.75 / (power + 1));
      next[j + 1] -= coefficient * (8 * power + 5 / (power + 2));
      next[j + 2] -= coefficient * (4 * power + 5 / (power + 3));
    });
    built.push(next);
  }
  return built;
}
