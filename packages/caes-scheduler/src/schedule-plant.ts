import { checkpoint, controlForPart, type PriceSeries } from "@penstock/numerics";
import type { KernelName } from "./kernel/kernel.js";
import { endRuleWarnings } from "./lattice/end-rule.js";
import { createProblem, type LatticeControl, type Problem } from "./lattice/problem.js";
import { searchPlan } from "./lattice/search.js";
import { planWarnings } from "./lattice/warnings.js";
import type { PlantPlan } from "./plant/replay.js";
import type { PlantOptions } from "./plant/schema.js";

/** The best plan found on the lattice. */
export interface PlantSchedule extends PlantPlan {
  /** No feasible plan earns more than this. It is null unless it comes from `certifyPlant`. */
  readonly upperBound: number | null;
  readonly method: "lattice";
  readonly kernel: KernelName;
  readonly warnings: string[];
}

/**
 * The most profitable plan for a compressed-air plant at known prices, by dynamic programming on a lattice of stored
 * masses. The plan is exactly feasible.
 *
 * @throws InputError if the plant or the prices are wrong, or the lattice would be too large.
 * @example schedulePlant({ end: "free" }, { hours: [1, 1], price: [10, 90] }).profit
 */
export function schedulePlant(options: PlantOptions, prices: PriceSeries, control: LatticeControl = {}): PlantSchedule {
  return scheduleProblem(createProblem(options, prices, control), control);
}

/** `schedulePlant` for a problem that is already checked. */
export function scheduleProblem(problem: Problem, control: LatticeControl): PlantSchedule {
  const plan = searchPlan(problem, control);
  const warnings = [...planWarnings(problem, plan), ...endRuleWarnings(problem, plan, controlForPart(control, 1, 1))];
  checkpoint(control, 1);
  return {
    profit: plan.profit,
    upperBound: null,
    method: "lattice",
    kernel: problem.kernel,
    steps: plan.steps,
    warnings,
  };
}
