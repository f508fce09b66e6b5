// V(S, z) = max over Q and S′ of u(Q + z·R + φ·S − S′) − cost(Q) + δ·E[V(S′, z′)], with 0 ≤ S′ ≤ capacity and Q
// between its limits. It stops when no coefficient's Newton step exceeds the tolerance.
import { ConvergenceError, checkpoint, controlForPart, parseOptions, type RunControl } from "@penstock/numerics";
import { solveBellman } from "../bellman/solve.js";
import { Period } from "./period.js";
import { fitPolicyRule, type StorageRule } from "./policy-rule.js";
import { evaluatePolicy } from "./policy-value.js";
import { problemOf } from "./problem.js";
import type { EconomyResult, ErrorSize } from "./result.js";
import { type Economy, type EconomyOptions, economySchema } from "./schema.js";
import { simulate } from "./simulate.js";
import { Solution } from "./solution.js";
import { errorSize, tabulate } from "./surface.js";
import { welfareGain } from "./welfare.js";

/** Errors above this share of consumption draw a warning. */
const MOST_ERROR = 0.01;

/**
 * The best use of storage and fossil power under random weather, its long-run behaviour, and the gain from storage.
 *
 * @throws InputError naming a bad key, or ConvergenceError if no polynomial on these nodes is found.
 */
export function solveEconomy(options: EconomyOptions = {}, control: RunControl = {}): EconomyResult {
  const economy = parseOptions(economySchema, options);
  const period = new Period(economy);
  const solved = solveValue(period, economy, controlForPart(control, 0, 0.3));
  const { valueFunction, expectedValue } = solved;
  const solution = new Solution(period, valueFunction, expectedValue);
  const policy = evaluatePolicy(solution);
  const surface = tabulate(solution, policy);
  const [bellmanResidual, eulerError] = [errorSize(surface.bellmanResidual), errorSize(surface.eulerError)];
  const { policyRule, follow } = fitPolicyRule(solution, surface);
  const optimal: StorageRule = (stored, share) => solution.store(period.available(stored, share));
  const rule = economy.simulation.policy === "fitted" ? follow : optimal;
  const { longRun, steps, warnings } = simulate(period, rule, controlForPart(control, 0.5, 1));
  const states = economy.evaluateAt ?? [
    [0, 0.1],
    [economy.storageCapacity, 0.9],
  ];
  checkpoint(control, 1);
  return {
    iterations: solved.iterations,
    newtonSteps: solved.newtonSteps,
    points: states.map(([stored, weather]) => policy.at(stored, weather)),
    longRun,
    welfare: welfareGain(solution, policy.fromEmpty),
    bellmanResidual,
    eulerError,
    valueFunction: {
      axes: valueFunction.axes,
      coefficients: Float64Array.from(valueFunction.coefficients, (coefficient, k) =>
        k === 0 ? period.lifetimeValue(coefficient) : period.unit * coefficient,
      ),
    },
    policyRule,
    surface,
    steps,
    warnings: [...tooFewNodes(economy, bellmanResidual, eulerError), ...warnings],
  };
}

/** The general solver's advice speaks of ranges, which an economy does not state. */
function solveValue(
  period: Period,
  { tolerance, nodes }: Economy,
  control: RunControl,
): ReturnType<typeof solveBellman> {
  try {
    return solveBellman(problemOf(period), { tolerance }, control);
  } catch (error) {
    if (!(error instanceof ConvergenceError)) throw error;
    throw new ConvergenceError(
      `No polynomial on these nodes was found to follow the value function. Try other nodes.storage (${nodes.storage}) and nodes.weather (${nodes.weather}), a smaller storageCapacity or riskAversion, or higher fossil.min and fossil.max.`,
    );
  }
}

function tooFewNodes({ nodes }: Economy, bellman: ErrorSize, euler: ErrorSize): string[] {
  const warnings: string[] = [];
  const percent = ({ max }: ErrorSize): string => `${Number((100 * max).toPrecision(2))}%`;
  if (Math.max(bellman.max, euler.max) > MOST_ERROR) {
    warnings.push(
      `The nodes are too few: between them the Euler error reaches ${percent(euler)} of consumption, and the Bellman residual ${percent(bellman)}. Raise nodes.storage (${nodes.storage}) and nodes.weather (${nodes.weather}).`,
    );
  }
  if (2 * nodes.quadrature < nodes.weather) {
    warnings.push(
      `The quadrature nodes are too few for ${nodes.weather} weather nodes. Raise nodes.quadrature (${nodes.quadrature}) to at least ${Math.ceil(nodes.weather / 2)}.`,
    );
  }
  return warnings;
}
