import type { Model } from "../model.js";
import { isBetter, isFeasible, type Plan } from "../plan.js";
import { anyMode } from "./choices.js";
import { polish, restore } from "./fixed-modes.js";
import type { LinearRequest } from "./linear-model.js";
import { isNegligible, propose, type Search } from "./search.js";

/** The trust region to start with. */
export type Region = Pick<LinearRequest, "drift" | "driftByMode">;

const MOST_ROUNDS = 20;
const MOST_FAILURES = 3;

/**
 * Solves the reduced problem by successive MILPs in a trust region, from a plan that lies on the grid.
 *
 * Each MILP proposes modes and inputs. The proposal is made feasible and polished on the true model, and is kept only
 * if it is better; otherwise the region shrinks. So the result is never worse than the start. It stops when a MILP
 * promises nothing, or when its promise comes true, for then the linear model was right about where the optimum lies.
 */
export function solveReduced(search: Search, start: Plan, region: Region = { drift: 1 }): Plan {
  let plan = start;
  let { drift } = region;
  let failures = 0;
  let isPolished = false;
  for (let round = 0; round < MOST_ROUNDS && failures < MOST_FAILURES; round++) {
    const proposal = propose(search, plan, {
      choices: (current) => anyMode(search.model, current),
      ...region,
      drift,
      minimise: "cost",
    });
    if (!proposal) break;
    const isSettled = isNegligible(search, proposal.promisedGain, plan) || hasSameModes(proposal.plan, plan);
    if (isFeasible(plan) && isSettled) break;
    const restored = restore(search, proposal.plan);
    const candidate = isFeasible(restored) ? polish(search, restored) : restored;
    if (!isBetter(candidate, plan)) {
      drift = largestDrift(search.model, proposal.plan, plan) / 3;
      failures++;
      continue;
    }
    const surprise = Math.abs(plan.cost - candidate.cost - proposal.promisedGain);
    if (isFeasible(candidate) && isNegligible(search, surprise, candidate)) return candidate;
    plan = candidate;
    isPolished = true;
  }
  return isPolished || !isFeasible(plan) ? plan : polish(search, plan);
}

function hasSameModes(plan: Plan, other: Plan): boolean {
  return plan.decisions.every(({ mode }, t) => mode === other.decisions[t].mode);
}

function largestDrift(model: Model, plan: Plan, other: Plan): number {
  const driftAt = (t: number): number[] =>
    model.states.map(({ min, max }, i) => Math.abs(plan.states[t][i] - other.states[t][i]) / (max - min));
  return plan.states.reduce((most, _, t) => Math.max(most, ...driftAt(t)), 0);
}
