import type { PlanCosts } from "./evaluate-plan.js";
import type { FirstOrderSolution } from "./first-order.js";
import { bestGain, type Model } from "./model.js";
import type { Prosumers } from "./schema.js";
import { usableOutput } from "./side-conditions.js";

/** Costs are differences of terms in θ/r². Beyond this many times c/r, their rounding can decide between plans. */
const MOST_CANCELLATION = 1e9;

/** A plant this many times larger or smaller than the measured one would have clearly other shares. */
const FAR = 1.5;

const short = (value: number): number => Number(value.toPrecision(4));

/** Ratios that look like percentages, and a fall in price that swamps all else. */
export function scenarioWarnings(scenario: Prosumers): string[] {
  const warnings = (["discountPerYear", "cooperationShare", "platformShare"] as const)
    .filter((key) => Math.abs(scenario[key]) > 1)
    .map((key) => `${key} is ${scenario[key]}, which means ${short(100 * scenario[key])}%. Write 5% as 0.05.`);
  if (-scenario.price.driftPerYear > MOST_CANCELLATION * scenario.discountPerYear * scenario.retailPrice) {
    warnings.push(
      "price.driftPerYear is so far below zero, beside discountPerYear × retailPrice, that rounding may decide the result. Check their units.",
    );
  }
  return warnings;
}

/** Where the optimum leaves the ground that the model covers. */
export function optimumWarnings(model: Model, plan: PlanCosts, solutions: readonly FirstOrderSolution[]): string[] {
  const warnings = plan.sizes.flatMap((_, i) => {
    const [own, exchanged] = usableOutput(model.scenario, plan.sizes, i);
    return own + exchanged > 1
      ? `Prosumer ${i + 1} is credited with using ${short(own + exchanged)} times its demand, because the model's shares do not fall as plants grow. The saving is overstated; lower selfConsumption or exchange.`
      : [];
  });
  model.scenario.prosumers.forEach(({ measuredSize }, i) => {
    const size = plan.sizes[i];
    if (!measuredSize || (size <= FAR * measuredSize && size >= measuredSize / FAR)) return;
    warnings.push(
      `Prosumer ${i + 1}'s best size, ${short(size)}, is far from the ${short(measuredSize)} at which its shares were measured, and the model takes them as constant.${size > 0 ? ` Multiply prosumers.${i}.generation.scale by ${short(size / measuredSize)} to measure them there.` : ""}`,
    );
  });
  if (plan.investmentEach < 0) {
    warnings.push("The investment is negative: the gain from cooperation exceeds the cost. Check cooperationShare.");
  }
  // A trigger is the best of all stopping rules only if G(v)·e^(−β₁v) is nowhere higher, below today's price included.
  const worth = (price: number): number => Math.log(bestGain(model, price)) - model.constants.beta1 * price;
  const lower = solutions.find(
    ({ inRegime, aboveStart, extremum, trigger }) =>
      inRegime && !aboveStart && extremum === "minimum" && worth(trigger) > worth(plan.trigger),
  );
  if (lower && plan.trigger > model.scenario.price.start) {
    warnings.push(
      `Investing also if the price first falls to ${short(lower.trigger)} would cost less still. The model allows only a trigger above today's price.`,
    );
  }
  return warnings;
}
