import { Decimal } from "decimal.js";
import { bestSizes, discountTo, type Model, priceAtInvestment, saleValue, useValue } from "./model.js";
import type { PlanOptions } from "./schema.js";
import { type SideConditions, sideConditions, usableOutput } from "./side-conditions.js";

/** Twice a double's digits, so that the product of two is exact. */
const DIGITS = 34;
let Money: Decimal.Constructor | undefined;

/** What a plan costs. Money is per MWh of each prosumer's yearly demand, and so is not rounded to cents. */
export interface PlanCosts {
  /** Each plant's yearly output ÷ its owner's demand (α). */
  sizes: number[];
  /** The selling price at which they invest (v*), per MWh. At or below today's price, they invest today. */
  trigger: number;
  /** Half of the joint investment, on the day that it is paid (I). */
  investmentEach: number;
  /** Each one's expected cost of energy from today on, discounted to today (E₀[OC]). */
  operatingCosts: number[];
  /** Both operating costs, plus the joint investment times `discount`. */
  totalCost: number;
  /** The expected discount factor to the day of investing, E[e^(−rτ)]. */
  discount: number;
  sideConditions: SideConditions[];
}

/** The joint investment: P + K·(α₁² + α₂²)/2 + H·(α₁ + α₂). */
export function investment({ constants, cooperationCost, platformCost }: Model, sizes: readonly number[]): Decimal {
  const plant = (size: number): Decimal => money(size).times(constants.K).div(2).plus(cooperationCost).times(size);
  return plant(sizes[0]).plus(plant(sizes[1])).plus(platformCost);
}

/** The present cost to one prosumer of buying from the grid for ever. */
export function gridCost({ scenario }: Model): Decimal {
  return money(scenario.retailPrice).div(scenario.discountPerYear);
}

export function evaluatePlan(model: Model, plan: PlanOptions): PlanCosts {
  const price = priceAtInvestment(model, plan.trigger);
  const { trigger, sizes = bestSizes(model, price) } = plan;
  const discount = discountTo(model, trigger);
  const invested = investment(model, sizes);
  const withoutPlant = gridCost(model);
  const operating = sizes.map((size, i) => {
    const [own, exchanged] = usableOutput(model.scenario, sizes, i);
    const fromUse = money(own).plus(exchanged).times(useValue(model, price));
    return withoutPlant.minus(money(size).times(saleValue(model, price)).plus(fromUse).times(discount));
  });
  return {
    sizes,
    trigger,
    investmentEach: invested.div(2).toNumber(),
    operatingCosts: operating.map((cost) => cost.toNumber()),
    totalCost: invested.times(discount).plus(operating[0]).plus(operating[1]).toNumber(),
    discount,
    sideConditions: sideConditions(model.scenario, sizes, price),
  };
}

function money(amount: number): Decimal {
  Money ??= Decimal.clone({ defaults: true, precision: DIGITS });
  return new Money(amount);
}
