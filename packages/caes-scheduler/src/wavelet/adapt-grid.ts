import type { PriceSeries } from "@penstock/numerics";
import { type Adaptation, adaptByThresholds, applyAdaptation, splitAtChanges } from "./grid/adapt.js";
import { changes, coefficientSizes, describeBasis, type WaveletCoefficient } from "./grid/analysis.js";
import { type Basis, coarsestBasis } from "./grid/haar.js";
import { buildMapping, priceOrder, spread } from "./grid/mapping.js";
import { isBetter, isFeasible, type Plan, replay, restingPlan } from "./plan.js";
import { restore } from "./reduced/fixed-modes.js";
import type { Search } from "./reduced/search.js";
import { solveReduced } from "./reduced/solve-reduced.js";
import type { WaveletSettings } from "./settings.js";

/** Why the adaptation ended: the objective settled, no step could be split further, or the time ran out. */
export type WaveletStop = "tolerance" | "finest-grid" | "time-limit";

export interface Iterate {
  readonly dofs: number;
  readonly plan: Plan;
  readonly coefficients: readonly WaveletCoefficient[];
}

const NO_CHANGE: Adaptation = { inserted: [], deleted: [] };
const REFINE_ALL = { deletion: 0, insertion: 1 };

/**
 * The loop of the paper's Figure 2: solve on a grid, transform the solution, and adapt the grid.
 *
 * A grid on which no feasible plan is found is refined everywhere and not reported. The best plan is infeasible only
 * if that happens on every grid.
 */
export function adaptGrid(
  tools: Omit<Search, "mapping">,
  prices: PriceSeries,
  settings: WaveletSettings,
  report: (iterate: Iterate) => void,
): { best: Plan; stoppedBy: WaveletStop } {
  const { model } = tools;
  const length = model.stepCount;
  const order = priceOrder(prices.price);
  const hours = order.map((t) => prices.hours[t]);
  const searchOn = (basis: Basis): Search => ({ ...tools, mapping: buildMapping(basis, order) });
  const seeksFullResolution = settings.deletion === 0 && settings.insertion === 1;
  // Dropping a function only once keeps insertion and deletion from undoing each other for ever.
  const dropped = new Set<number>();

  let basis = coarsestBasis(settings.startDofs, length);
  let start = restingPlan(model);
  let best = start;
  let lastCost = Number.NaN;
  let stalls = 0;
  for (;;) {
    const search = searchOn(basis);
    const plan = solveReduced(search, start);
    if (isBetter(plan, best)) best = plan;
    const isStalled = !seeksFullResolution && Math.abs(lastCost - plan.cost) < settings.tolerance * Math.abs(plan.cost);
    stalls = isStalled ? stalls + 1 : 0;
    lastCost = isFeasible(plan) ? plan.cost : Number.NaN;

    const sorted = order.map((t) => plan.decisions[t]);
    const sizes = coefficientSizes(model, sorted, hours);
    let next = adaptByThresholds(basis, sizes, length, isFeasible(plan) ? settings : REFINE_ALL);
    if (settings.patience > 1 && (isStalled || next.inserted.length === 0)) {
      const byGroup = search.mapping.map(([t]) => plan.decisions[t]);
      const split = splitAtChanges(basis, changes(model, byGroup), length);
      if (split.inserted.length > 0) next = split;
    }

    let stoppedBy: WaveletStop | undefined;
    if (tools.secondsLeft() <= 0) stoppedBy = "time-limit";
    else if (stalls >= settings.patience) stoppedBy = "tolerance";
    else if (next.inserted.length === 0) stoppedBy = "finest-grid";

    next = stoppedBy ? NO_CHANGE : { ...next, deleted: next.deleted.filter((index) => !dropped.has(index)) };
    start = next.deleted.length > 0 ? project(searchOn(applyAdaptation(basis, next)), plan) : plan;
    if (!isFeasible(start)) [start, next] = [plan, { ...next, deleted: [] }];

    const coefficients = describeBasis(basis, sizes, next);
    if (isFeasible(plan)) report({ dofs: search.mapping.length, plan, coefficients });
    if (stoppedBy) return { best, stoppedBy };
    for (const index of next.deleted) dropped.add(index);
    basis = applyAdaptation(basis, next);
  }
}

/** Moves a plan onto a grid that merges some of its groups, and makes it feasible again if it can. */
function project(search: Search, plan: Plan): Plan {
  const byGroup = search.mapping.map(([t]) => plan.decisions[t]);
  return restore(search, replay(search.model, spread(search.mapping, byGroup)));
}
