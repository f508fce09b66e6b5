// O'Brien and Johnson's rule: fill the store once a signal falls to a, and empty it once the signal rises to b. The
// signal's φ and ψ are learned from its hitting times, the price is a straight line in the signal, and smooth fit gives
// a and b. With constant efficiencies every slice of the store has the same pair.

import { estimateFundamentals } from "@penstock/diffusion-fundamentals";
import { isoInstant } from "@penstock/market-data";
import { ConvergenceError, clamp, InputError, parseOptions } from "@penstock/numerics";
import { solveRule } from "@penstock/switching-control";
import type { Battery, BatteryOptions } from "../battery.js";
import { batteryKeys } from "../battery-keys.js";
import {
  checkHistory,
  checkObservation,
  type DemandColumn,
  demandColumnsOf,
  excessDemandOf,
  observationAt,
} from "../policy/market-series.js";
import type { MarketSeries, Observation, Policy } from "../policy/policy.js";
import { checkLevel, powerToward } from "../policy/store-step.js";
import { baselineStore } from "../trading/store-series.js";

/** Two thresholds on one signal: excess demand in MW, or else the price per MWh. */
export interface ThresholdRule {
  /** The columns that make up excess demand. With none, the signal is the price. */
  readonly demandColumns: readonly DemandColumn[];
  /** The paper's a. Null if the store never charges. */
  readonly chargeBelow: number | null;
  /** The paper's b. Null if it never discharges. */
  readonly dischargeAbove: number | null;
}

/** A policy that charges at full power while its signal is low, and discharges at full power while it is high. */
export interface ThresholdsPolicy extends Policy, ThresholdRule {
  readonly kind: "thresholds";
  readonly battery: Battery;
  /** The IANA zone of the market's clock. */
  readonly zone: string;
}

/** The rate that reproduces the paper's figures. */
const DISCOUNT_PER_HOUR = 1 / 2400;
/** A diffusion has no spikes, so this share of the prices at each end is cut back before the process is learned. */
const SPIKE_SHARE = 0.01;

/**
 * Fits the `thresholds` policy to the history's excess demand. It uses the price instead if there is no demand, or if
 * the price does not rise with demand. Where no rule can be learned, the policy idles and says why in `warnings`.
 */
export function fitThresholdsPolicy(options: BatteryOptions, history: MarketSeries): ThresholdsPolicy {
  const battery = baselineStore(parseOptions(batteryKeys, options));
  checkHistory(history);
  const zone = history.zone ?? "UTC";
  const { demandColumns, ...signal } = demandSignal(history) ?? priceSignal(history);
  const warnings: string[] = [];
  if (history.demandMW && demandColumns.length === 0) {
    warnings.push("The price does not rise with excess demand, so the thresholds policy watches the price instead.");
  }
  let pair: Omit<ThresholdRule, "demandColumns"> = { chargeBelow: null, dischargeAbove: null };
  try {
    pair = solveThresholds(battery, history, signal);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof ConvergenceError)) throw error;
    warnings.push(`The thresholds policy could learn no rule from the history, so it stays idle. ${error.message}`);
  }
  return { ...thresholdsPolicy(battery, zone, { demandColumns, ...pair }), warnings };
}

export function thresholdsPolicy(battery: Battery, zone: string, rule: ThresholdRule): ThresholdsPolicy {
  const { demandColumns, chargeBelow, dischargeAbove } = rule;
  const decide = (now: Observation, levelMWh: number): number => {
    checkLevel(battery, levelMWh);
    checkObservation(now, -Infinity);
    const x = demandColumns.length > 0 ? excessDemandOf(now, demandColumns) : now.price;
    if (x === null) {
      const needed = demandColumns.join(" and ");
      throw new InputError(
        `This policy watches excess demand, so the step at ${isoInstant(now.startMs)} needs ${needed}.`,
      );
    }
    if (chargeBelow !== null && x <= chargeBelow) return powerToward(battery, levelMWh, now.hours, battery.energyMWh);
    const toEmpty = powerToward(battery, levelMWh, now.hours, battery.minMWh);
    return dischargeAbove !== null && x >= dischargeAbove ? toEmpty : Math.min(toEmpty, 0);
  };
  return { kind: "thresholds", battery, zone, demandColumns, chargeBelow, dischargeAbove, decide };
}

/** A series x, with price ≈ intercept + slope · x. */
interface Signal {
  demandColumns: DemandColumn[];
  x: Float64Array;
  intercept: number;
  slope: number;
}

/** Excess demand, with the least-squares line of price on it. Undefined unless that line rises. */
function demandSignal(history: MarketSeries): Signal | undefined {
  const demandColumns = demandColumnsOf(history);
  if (demandColumns.length === 0) return undefined;
  const { hours, price } = history;
  const x = new Float64Array(price.length).map((_, t) => excessDemandOf(observationAt(history, t), demandColumns) ?? 0);
  const sum = (term: (t: number) => number): number => x.reduce((total, _, t) => total + hours[t] * term(t), 0);
  const [meanX, meanPrice] = [sum((t) => x[t]), sum((t) => price[t])].map((total) => total / sum(() => 1));
  const slope = sum((t) => (x[t] - x[0]) * (price[t] - meanPrice)) / sum((t) => (x[t] - meanX) ** 2);
  const rises = slope > 0 && Number.isFinite(slope);
  return rises ? { demandColumns, x, intercept: meanPrice - slope * meanX, slope } : undefined;
}

function priceSignal({ price }: MarketSeries): Signal {
  const sorted = Float64Array.from(price).sort();
  const cut = Math.floor(SPIKE_SHARE * sorted.length);
  const x = Float64Array.from(price, (value) => clamp(value, sorted[cut], sorted[sorted.length - 1 - cut]));
  return { demandColumns: [], x, intercept: 0, slope: 1 };
}

function solveThresholds(
  { chargeEfficiency, dischargeEfficiency, wearCostPerMWh, selfDischargePerHour }: Battery,
  { startMs, hours }: MarketSeries,
  { x, intercept, slope }: Omit<Signal, "demandColumns">,
): Omit<ThresholdRule, "demandColumns"> {
  // Leaking energy shrinks a later sale as discounting does.
  const discountPerHour = DISCOUNT_PER_HOUR - Math.log1p(-selfDischargePerHour);
  const fundamentals = estimateFundamentals({ estimator: "hitting-times", discountPerHour }, { startMs, hours, x });
  const payoffs = {
    chargeCost: (at: number): number => (intercept + slope * at) / chargeEfficiency,
    dischargeIncome: (at: number): number => (intercept + slope * at - wearCostPerMWh) * dischargeEfficiency,
    chargeCostSlope: (): number => slope / chargeEfficiency,
    dischargeIncomeSlope: (): number => slope * dischargeEfficiency,
  };
  const [{ chargeBelow, dischargeAbove }] = solveRule({ fundamentals, payoffs }).slices;
  return { chargeBelow, dischargeAbove };
}
