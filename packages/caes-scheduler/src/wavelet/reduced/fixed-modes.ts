import { isBetter, isFeasible, type Plan } from "../plan.js";
import { nearby, tangents } from "./choices.js";
import { isNegligible, propose, type Search } from "./search.js";

const NEWTON_STEPS = 8;
const POLISH_STEPS = 40;
/** Linear programmes are cheap, so polishing pursues gains this many times smaller than the search does. */
const POLISH_FACTOR = 30;
const FIRST_RADIUS = 0.25;
const LAST_RADIUS = 0.002;

/** Makes a plan feasible by Newton steps of least size, keeping its modes. If that fails, the result is infeasible. */
export function restore(search: Search, start: Plan): Plan {
  let plan = start;
  for (let step = 0; step < NEWTON_STEPS && !isFeasible(plan); step++) {
    const next = propose(search, plan, {
      choices: (current) => tangents(search.model, current),
      drift: 1,
      minimise: "distance",
    })?.plan;
    if (!next || !isBetter(next, plan)) break;
    plan = next;
  }
  return plan;
}

/** Improves a feasible plan's inputs by successive linear programmes in a trust region, keeping its modes. */
export function polish(search: Search, start: Plan): Plan {
  let plan = start;
  let radius = FIRST_RADIUS;
  for (let step = 0; step < POLISH_STEPS && radius >= LAST_RADIUS; step++) {
    const proposal = propose(search, plan, {
      choices: (current) => nearby(search.model, current, radius),
      drift: 1,
      minimise: "cost",
    });
    if (!proposal) break;
    if (isNegligible(search, POLISH_FACTOR * proposal.promisedGain, plan)) {
      radius /= 16;
      continue;
    }
    const candidate = restore(search, proposal.plan);
    const gain = isFeasible(candidate) ? plan.cost - candidate.cost : 0;
    if (gain > 0) plan = candidate;
    if (gain < 0.25 * proposal.promisedGain) radius /= 4;
  }
  return plan;
}
