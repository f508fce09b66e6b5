import { type AdaptivePolicy, fitAdaptivePolicy } from "../adaptive/adaptive-policy.js";
import { type ClockPolicy, fitClockPolicy } from "../baselines/clock-policy.js";
import { fitThresholdsPolicy, type ThresholdsPolicy } from "../baselines/thresholds-policy.js";
import type { BatteryOptions } from "../battery.js";
import type { PolicyFitter } from "../policy/policy.js";
import type { StoreAccount } from "./account.js";

/** The three policies that a backtest runs unless it is given others. */
export const standardPolicies = {
  adaptive: fitAdaptivePolicy,
  thresholds: fitThresholdsPolicy,
  clock: fitClockPolicy,
} as const;

/** Policies by name. */
export type PolicyFitters = Readonly<Record<string, PolicyFitter>>;

/** A store, and how to test it. */
export type BacktestOptions = BatteryOptions & {
  /** Trading starts with the first step at or after this instant, in ms since 1970 UTC. Default: the last third. */
  readonly testFromMs?: number;
};

/** What one policy earned. */
export interface PolicyAccount extends StoreAccount {
  /** `profit ÷ perfectForesight`, with any `endValue` added to both. Null if perfect foresight earns nothing. */
  capture: number | null;
}

/** The outcome of a backtest. Money is in the currency of the prices. */
export interface BacktestResult<Policies extends PolicyFitters = typeof standardPolicies> {
  /** The profit of the best plan for the test period, made knowing all its prices. */
  perfectForesight: number;
  /** That plan in full. */
  ceiling: StoreAccount;
  policies: { -readonly [Name in keyof Policies]: PolicyAccount };
  /** With a site: what `adaptive` earns beyond `selfConsumption`, with any `endValue` counted. */
  gainOverSelfConsumption?: number;
  /** With the user's own forecast: what `adaptive` earns beyond `builtInForecast`, likewise. */
  forecastWorth?: number;
  /** Each policy as it stands after the last step, ready to save or to go on with. */
  fitted: { -readonly [Name in keyof Policies]: ReturnType<Policies[Name]> };
  /** The test period. */
  steps: { startMs: Float64Array; hours: Float64Array; price: Float64Array };
  warnings: string[];
}

/**
 * The outcome for a store with a site or a timing, whose keys decide which baselines there are: `selfConsumption` with
 * a site; in an auction `yesterday`, `builtInForecast` beside the user's own forecast, and no `thresholds`.
 * Nor is there `thresholds` with a tariff that does not follow the market.
 */
export interface AssetBacktest extends Omit<BacktestResult, "policies" | "fitted"> {
  policies: { adaptive: PolicyAccount } & Partial<Record<string, PolicyAccount>>;
  fitted: { adaptive: AdaptivePolicy; thresholds?: ThresholdsPolicy; clock?: ClockPolicy };
}
