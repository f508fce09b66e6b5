import { controlForPart, type RunControl } from "@penstock/numerics";
import type { PlantPlan } from "../plant/replay.js";
import { planOn } from "./plan-on.js";
import type { Problem } from "./problem.js";
import { isWithinLimits, longestMoveBar, sizer, stepsToFill } from "./size.js";
import type { Refinement } from "./stages.js";
import type { Corridor } from "./windows.js";

/** A corridor is widened for at least this many steps before and after a cramped one. Tuned. */
const LEAST_STEPS_AROUND = 200;
/** A step is cramped if the plan went `reach` of the way to a wall. More than `share` of the steps must be. Tuned. */
const WIDENING = { most: 5, reach: 0.9, share: 0.02 };

/** Solves in a corridor around a plan, and again in one that is wider wherever the walls were in the way. */
export function improveAround(problem: Problem, start: PlantPlan, stage: Refinement, control: RunControl): PlantPlan {
  const { spacingBar, enough } = stage;
  const steps = problem.hours.length;
  const around = Math.max(LEAST_STEPS_AROUND, Math.ceil(stepsToFill(problem)));
  const radiusBar = new Float64Array(steps).fill(stage.radiusBar);
  let best = start;
  for (let pass = 0; pass <= WIDENING.most; pass++) {
    if (!isWithinLimits(sizer(problem, stage.radiusBar * 2 ** (pass + 1))(spacingBar))) break;
    const { pressureBar } = best.steps;
    const part = controlForPart(control, 1 - 2 ** -pass, 1 - 2 ** -(pass + 1));
    const corridor: Corridor = (t) => {
      const change = pressureBar[t - 1] - problem.plant.scenario.cavern.startBar;
      return { low: change - radiusBar[t - 1], high: change + radiusBar[t - 1] };
    };
    const plan = planOn(problem, spacingBar, part, corridor, stage.mostFlows);
    const gained = plan.profit - best.profit;
    if (gained > 0) best = plan;
    if (!(gained > enough * best.profit)) break;
    const cramped: number[] = [];
    plan.steps.pressureBar.forEach((bar, t) => {
      if (Math.abs(bar - pressureBar[t]) > WIDENING.reach * radiusBar[t]) cramped.push(t);
    });
    if (cramped.length <= WIDENING.share * steps) break;
    radiusBar.fill(Math.min(stage.radiusBar, longestMoveBar(problem)));
    cramped.forEach((t, i) => {
      const from = Math.max(t - around, i > 0 ? cramped[i - 1] + around : 0);
      radiusBar.fill(stage.radiusBar * 2 ** (pass + 1), from, t + around);
    });
  }
  return best;
}
