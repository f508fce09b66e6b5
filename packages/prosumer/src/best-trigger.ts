import { type FirstOrderSolution, firstOrderSolutions } from "./first-order.js";
import { bestGain, discountTo, type Model } from "./model.js";

// Some trigger always saves something, however remote: the gain grows without limit, and the price can reach any level.
// So never investing is the answer when the best saving is below both of these.
const HALF_A_CENT = 0.005;
const SHARE_OF_GRID_COST = 1e-6;

export interface BestTrigger {
  /** Null if they should never invest. */
  trigger: number | null;
  /** Against never investing, discounted to today. */
  saving: number;
  solutions: FirstOrderSolution[];
}

/** The global optimum. The cost is smooth and rises in the end, so it is least today or at a first-order solution. */
export function bestTrigger(model: Model): BestTrigger {
  const { price, retailPrice, discountPerYear } = model.scenario;
  const solutions = [...firstOrderSolutions(model, "below"), ...firstOrderSolutions(model, "above")];
  // Rounding can put a solution at the retail price outside both regimes, so that price is tried too.
  const candidates = [price.start, ...solutions.filter((s) => s.inRegime).map((s) => s.trigger), retailPrice];
  const best = candidates
    .filter((trigger) => trigger >= price.start)
    .map((trigger) => ({ trigger, saving: discountTo(model, trigger) * bestGain(model, trigger) }))
    .reduce((a, b) => (b.saving > a.saving ? b : a));
  const negligible = Math.min(HALF_A_CENT, (SHARE_OF_GRID_COST * 2 * retailPrice) / discountPerYear);
  return best.saving < negligible ? { trigger: null, saving: 0, solutions } : { ...best, solutions };
}
