// From a scenario and its data to a process, a price curve and payoffs.
import {
  estimateFundamentals,
  exactFundamentals,
  type Fundamentals,
  fitOrnsteinUhlenbeck,
  type OrnsteinUhlenbeck,
} from "@penstock/diffusion-fundamentals";
import { InputError } from "@penstock/numerics";
import { fitPriceCurve, type PriceCurveFit } from "../fit-price-curve.js";
import { linearInSlice } from "../payoffs.js";
import { curveThrough, type PriceCurve, type PricePoint, straightLine } from "../price-curve.js";
import type { RuleOptions } from "../solve-rule.js";
import type { Switching } from "./schema.js";
import type { SwitchingSeries } from "./series.js";

interface ProcessModel {
  readonly fundamentals: Fundamentals;
  readonly fittedProcess?: OrnsteinUhlenbeck;
  /** What the data leave in doubt about a rule that acts at these levels. */
  warningsFor(levels: readonly number[]): string[];
}

export interface Model extends ProcessModel {
  readonly problem: Required<RuleOptions>;
  readonly price: PriceCurve;
  readonly priceFit?: PriceCurveFit;
}

export function buildModel(scenario: Switching, series?: SwitchingSeries): Model {
  const { efficiency, slices, chargeCostGrowth, coupling, start } = scenario;
  const process = processModel(scenario, series);
  const { price, priceFit } = priceModel(scenario, series);
  const [low, high] = process.fundamentals.range;
  const growth = chargeCostGrowth / slices;
  const problem: Model["problem"] = {
    fundamentals: process.fundamentals,
    slices,
    coupling,
    payoffs: {
      chargeCost: linearInSlice((x, slice) => price.at(x) * (1 + growth * slice)),
      dischargeIncome: linearInSlice((x) => efficiency * price.at(x)),
      chargeCostSlope: linearInSlice((x, slice) => price.slope(x) * (1 + growth * slice)),
      dischargeIncomeSlope: linearInSlice((x) => efficiency * price.slope(x)),
      // The search passes every kink, so this takes it out to a start or a price of zero that is far from the range.
      kinks: [...price.kinks, ...[start, ...price.zeros].filter((x) => x < low || x > high)],
    },
  };
  return { ...process, problem, price, priceFit };
}

/** Temperature makes the demand that sets the price `offset + stretch × x`. */
export function demandShift({ temperature }: Switching): { offset: number; stretch: number } {
  if (!temperature) return { offset: 0, stretch: 1 };
  const { celsius, reference, base, scale, minimum } = temperature;
  const cold = (reference - celsius) ** 2;
  return { offset: cold * (base - minimum / scale), stretch: 1 + cold / scale };
}

function processModel({ process, discountPerHour, start }: Switching, series?: SwitchingSeries): ProcessModel {
  if (process.kind !== "data" && process.kind !== "fitted-ou") {
    return { fundamentals: exactFundamentals({ process, discountPerHour, start }), warningsFor: () => [] };
  }
  if (!series) throw new InputError(`process.kind "${process.kind}" needs a series of excess demand; give one.`);
  const { lagHours } = process;
  if (process.kind === "data") {
    const fundamentals = estimateFundamentals({ estimator: process.estimator, lagHours, discountPerHour }, series);
    return {
      fundamentals,
      warningsFor: (levels) => [...fundamentals.warnings, ...fundamentals.warnIfSeldomVisited(levels)],
    };
  }
  const fit = fitOrnsteinUhlenbeck({ lagHours }, series);
  const fundamentals = exactFundamentals({ process: fit.process, discountPerHour });
  return { fundamentals, fittedProcess: fit.process, warningsFor: () => fit.warnings };
}

function priceModel(scenario: Switching, series?: SwitchingSeries): Pick<Model, "price" | "priceFit"> {
  const { price } = scenario;
  const { offset, stretch } = demandShift(scenario);
  const unshifted = (points: readonly PricePoint[]): PriceCurve =>
    curveThrough(points.map(([x, money]) => [(x - offset) / stretch, money]));
  if (price.kind === "linear")
    return { price: straightLine(price.slope * stretch, price.intercept + price.slope * offset) };
  if (price.kind === "curve") return { price: unshifted(price.points) };
  if (!series?.price) {
    throw new InputError(
      'price.kind "fitted" needs data with a price; add prices, or state a linear price or a curve.',
    );
  }
  const priceFit = fitPriceCurve({ bins: price.bins }, { ...series, price: series.price });
  return { price: unshifted(priceFit.points), priceFit };
}
