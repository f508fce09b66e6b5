import { checkpoint, InputError, parseOptions, type RunControl } from "@penstock/numerics";
import * as z from "zod";
import { checkPoint, combinations, gridSize, nodesOf } from "../chebyshev/axis.js";
import { type ChebyshevSeries, sumOnGrid } from "../chebyshev/series.js";
import { Equations } from "./equations.js";
import { byFunctionIteration, byNewton } from "./iterate.js";
import { type BellmanProblem, checkProblem } from "./problem.js";
import { type BellmanChoice, Stage } from "./stage.js";

const optionsSchema = z
  .strictObject({
    method: z.enum(["newton", "function-iteration"]).default("newton"),
    levelCorrected: z.boolean().default(false),
    tolerance: z.number().positive().default(1e-7),
    maxIterations: z.int().min(1).max(1e8).optional(),
  })
  .refine(({ method, levelCorrected }) => !levelCorrected || method === "function-iteration", {
    path: ["levelCorrected"],
    error: 'must be left out unless method is "function-iteration"',
  });

/** How `solveBellman` iterates. */
export interface BellmanOptions {
  /** The default, "newton", falls back on function iteration wherever a step does not help. */
  method?: "newton" | "function-iteration";
  /** Makes "function-iteration" divide each change in the values' common level by 1 − δ. The default is false. */
  levelCorrected?: boolean;
  /** The error allowed in each coefficient of the expected value, in the reward's unit. The default is 1e-7. */
  tolerance?: number;
  /** The default is 500 for Newton's method and 100,000 for function iteration. */
  maxIterations?: number;
}

/** A solved Bellman equation, in the reward's unit. */
export interface BellmanResult {
  /** Over the states and then the observed shocks. */
  valueFunction: ChebyshevSeries;
  /** Over the states alone: the value function's mean over the observed shocks. */
  expectedValue: ChebyshevSeries;
  /** Steps of either kind. */
  iterations: number;
  /** The iterations that were Newton steps. The rest were function iteration. */
  newtonSteps: number;
  /** The largest gap between the two sides of the Bellman equation, on a grid that lies between the nodes. */
  residual: number;
  warnings: string[];
}

/**
 * Finds the polynomial that meets a Bellman equation at the Chebyshev nodes.
 *
 * @throws InputError if the problem is malformed, or ConvergenceError if the tolerance is not reached.
 */
export function solveBellman(
  problem: BellmanProblem,
  options: BellmanOptions = {},
  control: RunControl = {},
): BellmanResult {
  checkProblem(problem);
  const { method, levelCorrected, tolerance, maxIterations } = parseOptions(optionsSchema, options);
  checkpoint(control, 0);
  const equations = new Equations(problem);
  const start = equations.sweep(new Float64Array(gridSize(problem.states)));
  const run = { equations, start, discountFactor: problem.discountFactor, tolerance, control };
  const { sweep, iterations, newtonSteps } =
    method === "newton"
      ? byNewton({ ...run, maxIterations: maxIterations ?? 500 })
      : byFunctionIteration({ ...run, maxIterations: maxIterations ?? 100_000 }, levelCorrected);

  const valueFunction = equations.valueFunction(sweep);
  const expectedValue = { axes: equations.axes.slice(0, problem.states.length), coefficients: sweep.expected };
  const choose = equations.stage.chooser(expectedValue);
  // The zeros of Tₙ₊₁ interlace those of Tₙ.
  const between = equations.axes.map((axis) => nodesOf({ ...axis, nodes: axis.nodes + 1 }));
  const claimed = sumOnGrid(valueFunction, between);
  const residual = combinations(between).reduce(
    (most, state, i) => Math.max(most, Math.abs(choose(state).value - claimed[i])),
    0,
  );
  const overshoot = equations.overshoot(sweep);
  const warnings =
    overshoot > 1e-9
      ? [
          `The best controls carry a state off its axis by ${(100 * overshoot).toPrecision(2)}% of its length, and it was held at the end. Widen the axis or narrow controlBounds.`,
        ]
      : [];
  checkpoint(control, 1);
  return { valueFunction, expectedValue, iterations, newtonSteps, residual, warnings };
}

/** The best choice in any state of a solved problem. It maximises afresh, so corners stay exact between the nodes. */
export function bellmanPolicy(
  problem: BellmanProblem,
  input: Pick<BellmanResult, "expectedValue">,
): (state: readonly number[]) => BellmanChoice {
  checkProblem(problem);
  if (!input?.expectedValue?.coefficients) {
    throw new InputError("expectedValue is missing; give the result of solveBellman as the second argument.");
  }
  const choose = new Stage(problem).chooser(input.expectedValue);
  const axes = [...problem.states, ...(problem.observedShocks ?? [])];
  return (state) => {
    checkPoint(axes, state, "state");
    return choose(state);
  };
}
