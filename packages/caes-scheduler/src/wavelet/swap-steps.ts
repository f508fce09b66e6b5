import type { Model } from "./model.js";
import { isBetter, type Plan, replay } from "./plan.js";

/**
 * Moves the step at each end of a run of one mode to the best place in the neighbouring run, judged on the true model.
 * Where one step fills much of a store, no linear model prices that move well.
 */
export function swapSteps(model: Model, start: Plan): Plan {
  let plan = start;
  for (let t = 0; t < model.stepCount; t++) {
    for (const direction of [-1, 1]) {
      const { decisions } = plan;
      const neighbour = decisions[t + direction]?.mode;
      if (neighbour === undefined || neighbour === decisions[t].mode) continue;
      for (let other = t + direction; decisions[other]?.mode === neighbour; other += direction) {
        const candidate = replay(model, decisions.with(t, decisions[other]).with(other, decisions[t]));
        if (isBetter(candidate, plan)) plan = candidate;
      }
    }
  }
  return plan;
}
