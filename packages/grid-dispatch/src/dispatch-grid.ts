// Minimises ∫ Σᵢ (α·C_M,i + β·C_E,i)·uᵢ² + γ·(supply − demand − δ)² dt over charge, discharge, gas, and the shares of
// wind and solar used, where level′ = charge − discharge − ε·level and 0 ≤ level ≤ capacity. Controls are constant
// within a step. The method is direct, so there is no stopping rule: the plan is checked once it is complete.
import { ConvergenceError, checkpoint, controlForPart, parseOptions, type RunControl } from "@penstock/numerics";
import { checkReach } from "./check-reach.js";
import { findCostate } from "./costate/find-costate.js";
import { kktResidual } from "./kkt-residual.js";
import { type GridSeries, poseProblem } from "./problem.js";
import type { GridResult } from "./result.js";
import { type GridOptions, gridSchema } from "./schema.js";
import { sumTotals } from "./sum-totals.js";
import { tracePlan } from "./trace-plan.js";

const LARGEST_RESIDUAL = 1e-6;

/**
 * The cheapest way to meet known demand from wind, solar, gas and a battery, by Pontryagin's principle.
 *
 * @throws InputError for a bad option or series.
 * @throws InfeasibleError if power limits put a fixed final level out of reach.
 * @throws ConvergenceError if the scales of the problem are too far apart for double precision.
 * @example dispatchGrid({}, { hours: [1, 1], demandMW: [20000, 40000], windMW: [3000, 500] }).steps.gasMW
 */
export function dispatchGrid(options: GridOptions, series: GridSeries, control: RunControl = {}): GridResult {
  const scenario = parseOptions(gridSchema, options);
  const problem = poseProblem(scenario, series);
  checkReach(problem);
  const steps = tracePlan(problem, findCostate(problem, controlForPart(control, 0, 0.6)));
  const residual = kktResidual(problem, steps);
  if (!(residual <= LARGEST_RESIDUAL)) {
    const miss = Number.isFinite(residual) ? ` by ${residual.toExponential(1)}` : "";
    throw new ConvergenceError(
      `Rounding leaves the plan short of the optimality conditions${miss}. Bring the costs, the step lengths, ` +
        "and the sizes of the battery and of demand closer together in scale.",
    );
  }
  const totals = sumTotals(scenario, steps);
  const capacityValue = steps.fullMultiplier.reduce((sum, jump) => sum + jump, 0);
  checkpoint(control, 1);
  return { ...totals, capacityValue, kktResidual: residual, gridCostate: 0, steps, warnings: problem.warnings };
}
