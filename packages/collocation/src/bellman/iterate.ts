// Two ways to solve the collocation equations from zero, both until the coefficients are within the tolerance of the
// solution or the residuals are down to rounding. A Newton step is itself the estimate of that distance. For function
// iteration it is the step times δ / (1 − δ).
import { ConvergenceError, checkpoint, clamp, type RunControl } from "@penstock/numerics";
import type { Equations, Sweep } from "./equations.js";

/** The most steps of function iteration between two tries of Newton's method. */
const LONGEST_FALLBACK = 32;

interface Run {
  equations: Equations;
  start: Sweep;
  discountFactor: number;
  tolerance: number;
  maxIterations: number;
  control: RunControl;
}

export interface Converged {
  sweep: Sweep;
  iterations: number;
  newtonSteps: number;
}

/**
 * A Newton step helps if it narrows the spread of the residuals below any seen so far; their common level does not
 * affect the controls. After one that does not help come steps of function iteration, twice as many each time. From
 * the second such spell on, the next Newton step is taken on trust, because its way to the solution may lead uphill.
 */
export function byNewton(run: Run): Converged {
  const { equations, tolerance } = run;
  const report = reporter(run);
  let sweep = run.start;
  let narrowest = Infinity;
  let newtonSteps = 0;
  let fallback = 1;
  let wait = 0;
  for (let iterations = 1; ; iterations++) {
    const step = wait > 0 ? undefined : equations.newtonStep(sweep);
    const trial = step && equations.sweep(added(sweep.expected, step));
    const size = step ? largest(step) : Infinity;
    if (trial && (size <= tolerance || isExact(trial)))
      return { sweep: trial, iterations, newtonSteps: newtonSteps + 1 };
    if (trial && spread(trial) < narrowest) {
      sweep = trial;
      narrowest = spread(trial);
      newtonSteps++;
    } else {
      if (wait === 0) {
        wait = fallback;
        fallback = Math.min(2 * fallback, LONGEST_FALLBACK);
      }
      wait--;
      if (wait === 0 && fallback > 2) narrowest = Infinity;
      sweep = equations.sweep(added(sweep.expected, equations.iterationStep(sweep)));
    }
    report(iterations, largest(sweep.residuals));
  }
}

/**
 * A change in the values' common level returns times δ in every later step. With `correctsLevel` their sum is taken at
 * once, which leaves only the shape to converge.
 */
export function byFunctionIteration(run: Run, correctsLevel: boolean): Converged {
  const { equations, discountFactor, tolerance } = run;
  const report = reporter(run);
  let sweep = run.start;
  for (let iterations = 1; ; iterations++) {
    const step = equations.iterationStep(sweep);
    const distance = (largest(step) * discountFactor) / (1 - discountFactor);
    if (correctsLevel) step[0] /= 1 - discountFactor;
    sweep = equations.sweep(added(sweep.expected, step));
    if (distance <= tolerance || isExact(sweep)) return { sweep, iterations, newtonSteps: 0 };
    report(iterations, distance);
  }
}

/** Reports the share of the digits that are won, and gives up when the iterations run out or the values run away. */
function reporter({ tolerance, maxIterations, control }: Run): (iterations: number, error: number) => void {
  let first: number | undefined;
  let done = 0;
  return (iterations, error) => {
    first ??= error;
    if (iterations >= maxIterations || !(error <= 1e30 * first)) {
      throw new ConvergenceError(
        `The collocation equations are still out by ${error.toExponential(1)} after ${iterations} iterations. The polynomials may be unable to follow the value function: try other numbers of nodes, or narrower ranges.`,
      );
    }
    done = clamp(Math.log(first / error) / Math.log(first / tolerance) || 0, done, 1);
    checkpoint(control, done);
  };
}

function isExact({ residuals, rounding }: Sweep): boolean {
  return largest(residuals) <= rounding;
}

function spread({ residuals }: Sweep): number {
  return Math.max(...residuals) - Math.min(...residuals);
}

function largest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

function added(values: Float64Array, step: Float64Array): Float64Array {
  return values.map((value, i) => value + step[i]);
}
