// The paper's final local search, at full resolution and over all variables, modes included.
import type { Model } from "./model.js";
import { isBetter, type Plan, replay } from "./plan.js";
import type { Search } from "./reduced/search.js";
import { type Region, solveReduced } from "./reduced/solve-reduced.js";
import { swapSteps } from "./swap-steps.js";

/** Gains below this share of the cost are not pursued. */
const PRECISION = 2e-4;

/** The last sweep: a finer model, in a region small enough to keep its MILP quick. Tuned. */
const CLOSE_LOOK: Region = { drift: 0.2, driftByMode: true };

/** The most steps that are freed together. A MILP's time grows much faster than its size. Tuned. */
const WINDOW_STEPS = 192;
const MOST_SWEEPS = 8;

/** Another sweep follows one that gained this share of the cost. */
const WORTH_A_SWEEP = 2e-3;

/**
 * Improves a feasible plan with every step free. A long horizon is swept in windows that overlap by half, each with
 * the states at its ends held, so the work grows in step with the horizon.
 */
export function searchLocally(
  tools: Omit<Search, "mapping" | "precision">,
  start: Plan,
  onProgress: (share: number) => void,
): Plan {
  const { stepCount } = tools.model;
  const count = Math.max(1, Math.ceil((2 * stepCount) / WINDOW_STEPS) - 1);
  const edge = (k: number): number => Math.round((k * stepCount) / (count + 1));
  // Every second window goes first, so that a run that is cut short has covered the horizon as early as it can.
  const windows = Array.from({ length: count }, (_, k) => k).sort((a, b) => (a % 2) - (b % 2));
  let plan = start;
  let visits = 0;

  function sweep(region?: Region): void {
    for (const k of windows) {
      if (tools.secondsLeft() <= 0) return;
      onProgress(1 - 0.5 ** (visits++ / count));
      const [from, to] = [edge(k), edge(k + 2)];
      const model = windowModel(tools.model, plan, from, to);
      const decisions = plan.decisions.slice(from, to);
      const search = { ...tools, model, mapping: decisions.map((_, t) => [t]), precision: PRECISION };
      const improved = solveReduced(search, swapSteps(model, replay(model, decisions)), region).decisions;
      const candidate = replay(tools.model, plan.decisions.toSpliced(from, to - from, ...improved));
      if (isBetter(candidate, plan)) plan = candidate;
    }
  }

  for (let sweeps = 0; sweeps < (count > 1 ? MOST_SWEEPS : 1); sweeps++) {
    const costBefore = plan.cost;
    sweep();
    if (costBefore - plan.cost <= WORTH_A_SWEEP * Math.abs(plan.cost)) break;
  }
  sweep(CLOSE_LOOK);
  return plan;
}

/** The steps from `from` up to `to` as a problem of their own, whose solutions fit into the rest of the plan. */
function windowModel(model: Model, plan: Plan, from: number, to: number): Model {
  const following = plan.decisions.at(to)?.mode;
  return {
    stepCount: to - from,
    states: model.states.map((state, i) => ({ ...state, start: plan.states[from][i] })),
    modes: model.modes,
    startMode: plan.decisions[from - 1]?.mode ?? model.startMode,
    step(t, decision, states) {
      const outcome = model.step(from + t, decision, states);
      if (from + t < to - 1 || following === undefined || following === decision.mode) return outcome;
      return { ...outcome, cost: outcome.cost + model.modes[following].startCost };
    },
    targets:
      following === undefined
        ? model.targets
        : (states) => model.states.map(({ min, max }, i) => (states[i] - plan.states[to][i]) / (max - min)),
  };
}
