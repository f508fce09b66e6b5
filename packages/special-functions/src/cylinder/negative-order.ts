// Hₐ(x) = exp(x²/4) D₋ₐ(x) for a > 0, which is positive, falls with x, and solves H″ = x H′ + a H.
// Where x² + 4a is large an asymptotic expansion serves. Elsewhere a recurrence (x ≥ 0) or a power series (x < 0) does,
// and neither ever subtracts, so nothing cancels however small the order.
import { LOG_SQRT_TWO_PI, logGamma } from "../log-gamma.js";
import { expandSolution, LEAST_SQUARE, type LogValue } from "./expansion.js";

/** Below this order, the part of H that stays near 1 can be seen beside the part that grows like a·exp(x²/2). */
const TINY_ORDER = 1e-10;

/** ln Hₐ(x) and Hₐ′(x) / Hₐ(x). */
export function scaledNegativeOrder(a: number, x: number): LogValue {
  if (x >= 0) return byRecurrence(a, x);
  return x * x + 4 * a - 2 < LEAST_SQUARE ? bySeries(a, -x) : byExpansion(a, -x);
}

/**
 * Comes down from a high order by Hₐ = x Hₐ₊₁ + (a + 1) Hₐ₊₂. It takes one step at least, because Hₐ′ = −a Hₐ₊₁ then
 * keeps its relative accuracy for a tiny order.
 */
function byRecurrence(a: number, x: number): LogValue {
  const steps = Math.max(1, Math.ceil((LEAST_SQUARE + 2 - x * x) / 4 - a));
  const top = expandSolution(a + (steps - 0.5), x, 1);
  let above = 1;
  let value = x - top.logDerivative;
  for (let k = steps - 1; k >= 1; k--) {
    const below = x * value + (a + k) * above;
    above = value;
    value = below;
  }
  return { log: top.log + Math.log(value), logDerivative: (-a * above) / value };
}

/** The Maclaurin series at −z, in units of Hₐ(0), with the factor a that all terms but the first share taken out. */
function bySeries(a: number, z: number): LogValue {
  const logEven = logGamma((a + 1) / 2);
  const logAtZero = LOG_SQRT_TWO_PI - ((a + 1) / 2) * Math.LN2 - logEven;
  // Each term is held as its derivative in z.
  let odd = Math.SQRT1_2 * Math.exp(logEven - logGamma(a / 2 + 1));
  let even = z;
  let sum = 0;
  let slope = 0;
  for (let k = 1; odd + even > 1e-17 * slope; k += 2) {
    slope += odd + even;
    const oddTerm = odd * (z / k);
    const evenTerm = even * (z / (k + 1));
    sum += oddTerm + evenTerm;
    odd = oddTerm * ((z * (k + a)) / (k + 1));
    even = evenTerm * ((z * (k + 1 + a)) / (k + 2));
  }
  return { log: logAtZero + Math.log1p(a * sum), logDerivative: (-a * slope) / (1 + a * sum) };
}

/** At −z, H is √(2π) / Γ(a) times the growing solution, plus cos(πa) Hₐ(z), which is 1 wherever it matters. */
function byExpansion(a: number, z: number): LogValue {
  const growing = expandSolution(a - 0.5, z, -1);
  const log = growing.log - logGamma(a) + (LOG_SQRT_TWO_PI + (z * z) / 2);
  const logDerivative = -z - growing.logDerivative;
  if (a > TINY_ORDER || log > 40) return { log, logDerivative };
  const part = Math.exp(log);
  return { log: Math.log1p(part), logDerivative: (logDerivative * part) / (1 + part) };
}
