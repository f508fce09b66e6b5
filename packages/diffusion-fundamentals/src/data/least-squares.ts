// Gauss–Newton steps with a differenced Jacobian, halved until they lower the sum of squares. It stops when a step gains
// less than `LEAST_GAIN` of that sum, which is far inside the noise of a statistical fit.
import { ConvergenceError } from "@penstock/numerics";
import { Matrix, solve } from "ml-matrix";

const LEAST_GAIN = 2e-3;
const MOST_STEPS = 100;
const NUDGE = 1e-3;

interface Trial {
  readonly unknowns: number[];
  readonly values: number[];
  readonly cost: number;
}

/** The unknowns, each on a scale of about 1, that minimise the sum of squared residuals. The search starts from zeros. */
export function leastSquares(residuals: (unknowns: number[]) => number[], count: number): number[] {
  const trial = (unknowns: number[]): Trial => {
    const values = residuals(unknowns);
    return { unknowns, values, cost: values.reduce((sum, value) => sum + value * value, 0) };
  };
  let best = trial(new Array(count).fill(0));
  for (let step = 0; step < MOST_STEPS && Number.isFinite(best.cost); step++) {
    const { unknowns, values, cost } = best;
    const slopes = new Matrix(
      unknowns.map((value, k) =>
        residuals(unknowns.with(k, value + NUDGE)).map((moved, i) => (moved - values[i]) / NUDGE),
      ),
    );
    const move = solve(slopes.mmul(slopes.transpose()), slopes.mmul(Matrix.columnVector(values))).getColumn(0);
    const longest = Math.max(1, ...move.map(Math.abs));
    for (let share = 1; share > 1e-3 && best.cost === cost; share /= 2) {
      const tried = trial(unknowns.map((value, k) => value - (share * move[k]) / longest));
      if (tried.cost < cost) best = tried;
    }
    if (best.cost >= cost * (1 - LEAST_GAIN)) return best.unknowns;
  }
  throw new ConvergenceError("No diffusion fits the hitting times of this series; set the estimator to local-drift.");
}
