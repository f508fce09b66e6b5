// Minimises the expected discounted cost of two prosumers over both plants' sizes and the selling price at which they
// invest. The sizes have a closed form, and every stationary trigger of both regimes is found to machine precision.
import { checkpoint, type RunControl } from "@penstock/numerics";
import { bestTrigger } from "./best-trigger.js";
import { evaluatePlan, gridCost, type PlanCosts } from "./evaluate-plan.js";
import type { FirstOrderSolution } from "./first-order.js";
import { parseMeasured } from "./measure-prosumers.js";
import { bestGain, createModel, type Model, type ProsumerConstants } from "./model.js";
import type { ProsumerOptions } from "./schema.js";
import { type WaitingTime, waitingTime } from "./waiting-time.js";
import { optimumWarnings, scenarioWarnings } from "./warnings.js";

/** The cheapest plan. Never investing has sizes of zero, no trigger and no side conditions. */
export type ProsumerOptimum =
  (PlanCosts & { decision: "wait" | "now" }) | (Omit<PlanCosts, "trigger"> & { decision: "never"; trigger: null });

/** Money is in the prices' currency, per MWh of each prosumer's yearly demand, and discounted to today. */
export interface ProsumerResult {
  constants: ProsumerConstants;
  optimum: ProsumerOptimum;
  /** The scenario's `evaluateAt`, in order. */
  points: PlanCosts[];
  /** Investing today, with the best sizes for today's price. */
  investingNow: PlanCosts;
  /** Both buying from the grid for ever: 2c/r. */
  costWithoutInvesting: number;
  /** What the optimum saves against that. */
  saving: number;
  /** What the optimum saves against the better of investing today and never investing. */
  valueOfWaiting: number;
  /** What it saves against the optimum with both `exchange` shares at zero, and the same H and P. */
  gainFromExchange: number;
  wait: WaitingTime;
  /** Those of the regime below the retail price, then those of the regime above. */
  firstOrderSolutions: FirstOrderSolution[];
  warnings: string[];
}

/**
 * When two prosumers should invest in PV, and how much.
 *
 * @example solveProsumers({ price: { volatility: 55 } }).optimum.trigger // 280.634…
 */
export function solveProsumers(options: ProsumerOptions = {}, control: RunControl = {}): ProsumerResult {
  const scenario = parseMeasured(options);
  const { price, prosumers, evaluateAt } = scenario;
  const model = createModel(scenario);
  const { trigger, saving, solutions } = bestTrigger(model);
  const optimum = optimumAt(model, trigger);
  const apart = createModel({ ...scenario, prosumers: prosumers.map((prosumer) => ({ ...prosumer, exchange: 0 })) });
  const points = evaluateAt.map((plan, i) => {
    checkpoint(control, i / evaluateAt.length);
    return evaluatePlan(model, plan);
  });
  checkpoint(control, 1);
  return {
    constants: model.constants,
    optimum,
    points,
    investingNow: evaluatePlan(model, { trigger: price.start }),
    costWithoutInvesting: gridCost(model).times(2).toNumber(),
    saving,
    valueOfWaiting: optimum.decision === "wait" ? saving - Math.max(0, bestGain(model, price.start)) : 0,
    gainFromExchange: Math.max(0, saving - bestTrigger(apart).saving),
    wait: waitingTime(scenario, trigger),
    firstOrderSolutions: solutions,
    warnings: [
      ...scenarioWarnings(scenario),
      ...(optimum.decision === "never" ? [] : optimumWarnings(model, optimum, solutions)),
    ],
  };
}

function optimumAt(model: Model, trigger: number | null): ProsumerOptimum {
  if (trigger !== null) {
    return { decision: trigger > model.scenario.price.start ? "wait" : "now", ...evaluatePlan(model, { trigger }) };
  }
  const each = gridCost(model);
  return {
    decision: "never",
    sizes: [0, 0],
    trigger,
    investmentEach: 0,
    operatingCosts: [each.toNumber(), each.toNumber()],
    totalCost: each.times(2).toNumber(),
    discount: 0,
    sideConditions: [],
  };
}
