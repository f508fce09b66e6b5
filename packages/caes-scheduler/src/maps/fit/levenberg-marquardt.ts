// Minimises |r(p)|² + decay·|p|² by Levenberg–Marquardt, with Nielsen's rule for the damping. Now and then the decay is
// set by MacKay's evidence rule, so that few or noisy points give a smooth fit and many exact ones a close fit.
// It stops when the residuals are small enough, when no step helps even with a fresh decay, or after a set number of
// steps.
import { checkpoint, type RunControl } from "@penstock/numerics";
import { CholeskyDecomposition, Matrix } from "ml-matrix";

const STEPS_PER_DECAY = 10;
const LEAST_DECAY = 1e-12;
const MOST_DAMPING = 1e12;

/** A least-squares problem whose parameters are of the order of 1. */
export interface LeastSquares {
  readonly rows: number;
  /** The residuals at `parameters`. Fills `jacobian` with their derivatives, if it is given. */
  residuals(parameters: readonly number[], jacobian?: Matrix): number[];
}

/** @param stop `residual` is a root mean square. */
export function levenbergMarquardt(
  problem: LeastSquares,
  start: readonly number[],
  stop: { readonly steps: number; readonly residual: number },
  control: RunControl = {},
): readonly number[] {
  const jacobian = new Matrix(problem.rows, start.length);
  let parameters = start;
  let damping = 1;
  let decay = LEAST_DECAY;
  let stalls = 0;
  for (let steps = 0; steps < stop.steps && stalls < 2; steps++) {
    checkpoint(control, steps / stop.steps);
    const residuals = problem.residuals(parameters, jacobian);
    const misfit = dot(residuals, residuals);
    if (misfit <= problem.rows * stop.residual ** 2) break;
    const curvature = jacobian.gram();
    const size = dot(parameters, parameters);
    if (stalls > 0 || steps % STEPS_PER_DECAY === STEPS_PER_DECAY - 1) {
      const determined = determinedParameters(curvature, Math.max(decay, misfit / problem.rows / size));
      decay = Math.max((determined / Math.max(problem.rows - determined, 1)) * (misfit / size), LEAST_DECAY);
    }
    const slopes = jacobian.transposeMultiply(Matrix.columnVector(residuals)).getColumn(0);
    const downhill = slopes.map((slope, i) => -slope - decay * parameters[i]);

    for (let growth = 2; damping < MOST_DAMPING; damping *= growth, growth *= 2) {
      const factor = factorWith(curvature, decay + damping);
      if (!factor.isPositiveDefinite()) continue;
      const move = factor.solve(Matrix.columnVector(downhill)).getColumn(0);
      const next = parameters.map((parameter, i) => parameter + move[i]);
      const left = problem.residuals(next);
      const fall = misfit - dot(left, left) + decay * (size - dot(next, next));
      if (!(fall > 0)) continue;
      const promised = dot(move, downhill) + damping * dot(move, move);
      damping *= Math.max(1 / 3, 1 - ((2 * fall) / promised - 1) ** 3);
      parameters = next;
      break;
    }
    stalls = damping < MOST_DAMPING ? 0 : stalls + 1;
    if (stalls > 0) damping = 1;
  }
  return parameters;
}

/** How many parameters the data fix, and not the decay: MacKay's γ = Σ λ/(λ + decay). */
function determinedParameters(curvature: Matrix, decay: number): number {
  const factor = factorWith(curvature, decay);
  const count = curvature.rows;
  return factor.isPositiveDefinite() ? count - decay * factor.solve(Matrix.eye(count)).trace() : count;
}

function factorWith(curvature: Matrix, diagonal: number): CholeskyDecomposition {
  const sum = curvature.clone();
  for (let i = 0; i < sum.rows; i++) sum.set(i, i, sum.get(i, i) + diagonal);
  return new CholeskyDecomposition(sum);
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}
