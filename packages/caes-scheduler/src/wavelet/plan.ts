import { clamp } from "@penstock/numerics";
import type { Decision, Model } from "./model.js";

/** The most that a feasible plan may break its limits, summed over the horizon, in shares of their ranges. */
const FEASIBLE = 1e-10;

/** A decision for every step, run through the true model. */
export interface Plan {
  readonly decisions: readonly Decision[];
  /** The states before each step and after the last, held within their ranges. */
  readonly states: readonly (readonly number[])[];
  readonly cost: number;
  /** By how much the plan breaks its ranges, limits and targets, in total. */
  readonly violation: number;
}

export function replay(model: Model, decisions: readonly Decision[]): Plan {
  const states = [model.states.map(({ start }) => start)];
  let cost = 0;
  let violation = 0;
  decisions.forEach((decision, t) => {
    const outcome = model.step(t, decision, states[t]);
    cost += outcome.cost;
    if (decision.mode !== (decisions[t - 1]?.mode ?? model.startMode)) cost += model.modes[decision.mode].startCost;
    for (const limit of outcome.limits) violation += Math.max(-limit, 0);
    states.push(
      model.states.map(({ min, max }, i) => {
        const held = clamp(outcome.next[i], min, max);
        violation += Math.abs(outcome.next[i] - held) / (max - min);
        return held;
      }),
    );
  });
  for (const miss of model.targets(states[model.stepCount])) violation += Math.abs(miss);
  return { decisions, states, cost, violation };
}

/** The first mode throughout, with its inputs as near to 0 as it allows. */
export function restingPlan(model: Model): Plan {
  const { min, max } = model.modes[0];
  const rest = { mode: 0, inputs: min.map((low, i) => clamp(0, low, max[i])) };
  return replay(model, new Array<Decision>(model.stepCount).fill(rest));
}

export function isFeasible(plan: Plan): boolean {
  return plan.violation <= FEASIBLE;
}

/** Feasible plans rank by cost, ahead of all others, which rank by violation. */
export function isBetter(plan: Plan, rival: Plan): boolean {
  return isFeasible(plan) && isFeasible(rival) ? plan.cost < rival.cost : plan.violation < rival.violation;
}
