// Minimises a function of one variable on an interval by Brent's method: a parabola through the three best points,
// and a golden-section step when the parabola is not to be trusted. It stops when the minimum is bracketed to the
// tolerance plus √ε·|x|, which is all that values of a smooth function can tell.
import { ConvergenceError, InputError } from "./errors.js";

const GOLDEN = (3 - Math.sqrt(5)) / 2;
const SQRT_EPSILON = Math.sqrt(Number.EPSILON);
const MOST_STEPS = 500;

/**
 * A local minimum of `f` on `[low, high]`. The ends are tried too, so a minimum in a corner is exact.
 *
 * @param tolerance Absolute, in x.
 * @example findMinimum((x) => (x - 1) ** 2, 0, 3) // { x: 1, value: 0 }
 */
export function findMinimum(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance = 1e-10 * (high - low),
): { x: number; value: number } {
  if (!(low <= high && Number.isFinite(high - low))) {
    throw new InputError(`The interval must be finite and in rising order, but is ${low} to ${high}.`);
  }
  const at = (x: number): { x: number; value: number } => {
    const value = f(x);
    if (Number.isNaN(value))
      throw new ConvergenceError(`The function has no value at ${x}, so it cannot be minimised.`);
    return { x, value };
  };
  let left = low;
  let right = high;
  let best = at(low + GOLDEN * (high - low));
  let second = best;
  let third = best;
  let move = 0;
  let earlierMove = 0;
  for (let step = 0; step < MOST_STEPS; step++) {
    const least = SQRT_EPSILON * Math.abs(best.x) + tolerance / 2;
    if (Math.max(best.x - left, right - best.x) <= 2 * least) {
      return [at(low), at(high), best].reduce((a, b) => (b.value < a.value ? b : a));
    }
    const r = (best.x - second.x) * (best.value - third.value);
    const q = (best.x - third.x) * (best.value - second.value);
    const toVertex = ((best.x - second.x) * r - (best.x - third.x) * q) / (2 * (q - r));
    const wider = best.x - left > right - best.x ? left - best.x : right - best.x;
    const vertex = best.x + toVertex;
    if (
      Math.abs(earlierMove) > least &&
      Math.abs(toVertex) < Math.abs(earlierMove) / 2 &&
      vertex > left &&
      vertex < right
    ) {
      earlierMove = move;
      move = Math.min(vertex - left, right - vertex) < 2 * least ? Math.sign(wider) * least : toVertex;
    } else {
      earlierMove = wider;
      move = GOLDEN * wider;
    }

    const next = at(best.x + (Math.abs(move) >= least ? move : Math.sign(move || wider) * least));
    if (next.value <= best.value) {
      if (next.x < best.x) right = best.x;
      else left = best.x;
      third = second;
      second = best;
      best = next;
    } else {
      if (next.x < best.x) left = next.x;
      else right = next.x;
      if (next.value <= second.value || second === best) {
        third = second;
        second = next;
      } else if (next.value <= third.value || third === best || third === second) third = next;
    }
  }
  throw new ConvergenceError(`No minimum was found between ${low} and ${high} in ${MOST_STEPS} steps.`);
}
