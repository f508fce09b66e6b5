// The search for the best plan: a lattice over the whole cavern, then finer lattices in a corridor around the best plan
// so far, then a polish of the flows off the lattice. Every stage gives a feasible plan, and the best one is kept.
import { controlForPart, type RunControl } from "@penstock/numerics";
import { type PlantPlan, replayFlows } from "../plant/replay.js";
import { polish } from "../refine/polish.js";
import { improveAround } from "./corridor.js";
import { exactSpacing } from "./exact-spacing.js";
import { idlePlan, planOn } from "./plan-on.js";
import type { Problem } from "./problem.js";
import { workingMachines } from "./size.js";
import { chooseStages } from "./stages.js";

/** @throws InputError if even the coarsest lattice is too large. */
export function searchPlan(problem: Problem, control: RunControl): PlantPlan {
  if (workingMachines(problem).length === 0) return idlePlan(problem);
  const exactBar = exactSpacing(problem);
  if (exactBar) return planOn(problem, exactBar, control);

  const stages = chooseStages(problem);
  const { firstBar, refinements } = stages;
  const doneBefore = (level: number): number => 0.4 + (0.4 * level) / refinements.length;
  const plan = refinements.reduce(
    (best, stage, i) => improveAround(problem, best, stage, controlForPart(control, doneBefore(i), doneBefore(i + 1))),
    planOn(problem, firstBar, controlForPart(control, 0, 0.4)),
  );
  const reach = {
    firstBar: 2 * (refinements.at(-1)?.spacingBar ?? firstBar),
    lastBar: stages.polish.lastBar,
    enough: stages.polish.enough * plan.profit,
  };
  return replayFlows(
    problem.plant,
    problem,
    polish(problem, plan.steps.flowKgS, reach, controlForPart(control, 0.8, 1)),
  );
}
