// What a plant is worth on the day that it is built. Below the retail price c, each MWh that the prosumers use instead
// of selling saves c − v. The present value of that, U(v) = E ∫ e^(−rt)·max(c − v_t, 0) dt, has one formula in each regime.
import { exactFundamentals } from "@penstock/diffusion-fundamentals";
import type { Prosumers } from "./schema.js";

/** Where the selling price lies: below the retail price, or at or above it. */
export type PriceRegime = "below" | "above";

/** The constants that follow from a scenario. */
export interface ProsumerConstants {
  /** The cost of capital, 2·LCOE·(1 − e^(−rT))/r. A plant of size α costs K·α²/2. */
  K: number;
  /** The positive root of ½σ²β² + θβ = r, per unit of price. */
  beta1: number;
  /** The negative root. */
  beta2: number;
  /** The coefficient of e^(β₁v) below the retail price. It may round to 0; `logA` does not. */
  A: number;
  /** The coefficient of e^(β₂v) above the retail price, or null if it exceeds the largest double; see `logB`. */
  B: number | null;
  /** The natural logarithm of A. */
  logA: number;
  /** The natural logarithm of B. */
  logB: number;
}

/** U = level + slope·x + weight·e^(rate·x) at x = v − c. Measured from c, no exponential exceeds 1 in its own regime. */
export interface Branch {
  level: number;
  slope: number;
  weight: number;
  rate: number;
}

export interface Model {
  scenario: Prosumers;
  constants: ProsumerConstants;
  branches: Record<PriceRegime, Branch>;
  /** The share of each plant's output that its owner or the neighbour can use: ξᵢ + (1 − ξᵢ)·γⱼ. */
  usedShares: number[];
  /** H and P. */
  cooperationCost: number;
  platformCost: number;
}

export function createModel(scenario: Prosumers): Model {
  const { price, retailPrice, discountPerYear: r, prosumers } = scenario;
  // The roots do not depend on the unit of time, so years may stand for hours.
  const { logPsiSlope: beta1, logPhiSlope: beta2 } = exactFundamentals({
    process: { kind: "brownian", driftPerHour: price.driftPerYear, volatility: price.volatility },
    discountPerHour: r,
  }).at(0);
  const K = (-2 * scenario.lcoe * Math.expm1(-r * scenario.lifetimeYears)) / r;
  // These weights give the branches equal value and slope at c, because θ/r = 1/β₁ + 1/β₂.
  const spread = r * (beta1 - beta2);
  const below = { level: -price.driftPerYear / r ** 2, slope: -1 / r, weight: -beta2 / beta1 / spread, rate: beta1 };
  const above = { level: 0, slope: 0, weight: -beta1 / beta2 / spread, rate: beta2 };
  const [logA, logB] = [below, above].map(({ weight, rate }) => Math.log(weight) - rate * retailPrice);
  const B = Math.exp(logB);
  return {
    scenario,
    constants: { K, beta1, beta2, A: Math.exp(logA), B: B < Infinity ? B : null, logA, logB },
    branches: { below, above },
    usedShares: prosumers.map(({ selfConsumption }, i) => 1 - (1 - selfConsumption) * (1 - prosumers[1 - i].exchange)),
    cooperationCost: scenario.cooperationShare * K,
    platformCost: scenario.platformShare * K,
  };
}

export function regimeOf({ scenario }: Model, price: number): PriceRegime {
  return price < scenario.retailPrice ? "below" : "above";
}

/** U: what using 1 MWh a year is worth beyond selling it. */
export function useValue(model: Model, price: number): number {
  const regime = regimeOf(model, price);
  const { slope, weight, rate } = model.branches[regime];
  const x = price - model.scenario.retailPrice;
  // Written from the value at c, so that a large level and a large weight do not cancel.
  return regime === "above"
    ? weight * Math.exp(rate * x)
    : model.branches.above.weight + slope * x + weight * Math.expm1(rate * x);
}

/** What selling 1 MWh a year is worth, after maintenance. */
export function saleValue({ scenario }: Model, price: number): number {
  const r = scenario.discountPerYear;
  return (price - scenario.maintenance + scenario.price.driftPerYear / r) / r;
}

/** The cost is a parabola in each size, so each is best where K·α equals its marginal value, or else at zero. */
export function bestSizes(model: Model, price: number): number[] {
  const [sold, used] = [saleValue(model, price) - model.cooperationCost, useValue(model, price)];
  return model.usedShares.map((share) => Math.max(0, sold + share * used) / model.constants.K);
}

/** G: the net present value of investing at this price with the best sizes, on that day. */
export function bestGain(model: Model, price: number): number {
  const [first, second] = bestSizes(model, price);
  return (model.constants.K / 2) * (first ** 2 + second ** 2) - model.platformCost;
}

/** The selling price on the day of investing. A trigger that is already passed fires at once. */
export function priceAtInvestment({ scenario }: Model, trigger: number): number {
  return Math.max(trigger, scenario.price.start);
}

/** E[e^(−rτ)] for the first time τ at which the price is at or above the trigger. */
export function discountTo(model: Model, trigger: number): number {
  return Math.exp(-model.constants.beta1 * (priceAtInvestment(model, trigger) - model.scenario.price.start));
}
