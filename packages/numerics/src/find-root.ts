// Solves f(x) = 0 between two points where f has opposite signs, by Chandrupatla's method: inverse quadratic
// interpolation where the last three points say it is safe, and bisection elsewhere. It stops when the bracket is
// narrower than the tolerance plus a few units in the last place.
import { ConvergenceError, InputError } from "./errors.js";

/** Bisection alone crosses the whole range of doubles in fewer steps than this. */
const MOST_STEPS = 4400;

/**
 * A root of `f` between `low` and `high`. `f` may be infinite, but not NaN.
 *
 * @param tolerance Absolute, in x. The default asks for machine precision.
 * @example findRoot((x) => x * x - 2, 0, 2) // 1.4142135623730951
 */
export function findRoot(f: (x: number) => number, low: number, high: number, tolerance = 0): number {
  // `a` is the newest point, `b` the other end of the bracket, and `c` the point that was last dropped.
  let a = low;
  let b = high;
  let fa = f(a);
  let fb = f(b);
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (Math.sign(fa) !== -Math.sign(fb)) {
    throw new InputError(`f(${low}) = ${fa} and f(${high}) = ${fb} do not differ in sign; widen the bracket.`);
  }
  let share = 0.5;
  for (let step = 0; step < MOST_STEPS; step++) {
    const x = a + share * (b - a);
    const fx = f(x);
    if (Number.isNaN(fx)) throw new ConvergenceError(`The function has no value at ${x}, so its root cannot be found.`);
    const sameSide = fx > 0 === fa > 0;
    const c = sameSide ? a : b;
    const fc = sameSide ? fa : fb;
    if (!sameSide) {
      b = a;
      fb = fa;
    }
    a = x;
    fa = fx;

    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const margin = (Number.EPSILON * Math.abs(best) + tolerance / 2 + Number.MIN_VALUE) / Math.abs(b - a);
    if (fa === 0 || margin >= 0.5) return best;

    const along = (a - b) / (c - b);
    const risen = (fa - fb) / (fc - fb);
    share =
      risen * risen < along && (1 - risen) ** 2 < 1 - along
        ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
        : 0.5;
    share = Math.min(1 - margin, Math.max(margin, share));
  }
  throw new ConvergenceError(`No root was found between ${low} and ${high} in ${MOST_STEPS} steps.`);
}
