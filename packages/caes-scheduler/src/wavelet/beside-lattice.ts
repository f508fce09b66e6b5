import { checkpoint, InputError, type RunControl } from "@penstock/numerics";
import { endRuleWarnings } from "../lattice/end-rule.js";
import type { Problem } from "../lattice/problem.js";
import { searchPlan } from "../lattice/search.js";
import type { PlantPlan } from "../plant/replay.js";

/** A plan that is further short than this is warned of. It is the accuracy that Schäfer et al. report. */
const NOTABLE_SHORTFALL = 0.01;

interface Comparison {
  readonly latticeProfit: number | null;
  readonly shortfall: number | null;
  readonly warnings: readonly string[];
}

export const NOT_COMPARED: Comparison = { latticeProfit: null, shortfall: null, warnings: [] };

/** How far a plan is from the lattice's. The lattice is solved afterwards, and has no part in the plan. */
export function besideLattice(problem: Problem, plan: PlantPlan, control: RunControl): Comparison {
  let best: PlantPlan;
  try {
    best = searchPlan(problem, control);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    checkpoint(control, 1);
    return { ...NOT_COMPARED, warnings: ["The plant is too large for the lattice, so this plan's error is unknown."] };
  }
  const shortfall = best.profit > 0 ? 1 - plan.profit / best.profit : 0;
  const warnings = endRuleWarnings(problem, shortfall > 0 ? best : plan, { signal: control.signal });
  if (shortfall > NOTABLE_SHORTFALL) {
    warnings.push(
      `This plan earns ${(100 * shortfall).toFixed(1)}% less than the lattice's. For the best plan, use the lattice method.`,
    );
  }
  checkpoint(control, 1);
  return { latticeProfit: best.profit, shortfall, warnings };
}
