// Each policy is fitted to a copy of the history, and is then shown the test period one step at a time. It never holds
// a reference to a later step, and the store's limits are applied here, so no policy can cheat.
import { checkpoint, controlForPart, InputError, parseOptions, type RunControl } from "@penstock/numerics";
import { fitAdaptivePolicy, LearningPolicy } from "../adaptive/adaptive-policy.js";
import { fitClockPolicy } from "../baselines/clock-policy.js";
import { fitThresholdsPolicy } from "../baselines/thresholds-policy.js";
import { type BatteryOptions, batterySchema } from "../battery.js";
import { checkMarket, copySteps, HOUR_MS, isoInstant } from "../policy/market-series.js";
import type { MarketSeries, PolicyFitter } from "../policy/policy.js";
import { scheduleBattery } from "../schedule/schedule-battery.js";
import { accountFor, type StoreAccount } from "./account.js";
import { endRuleWarnings, levelCorridor } from "./end-rule.js";
import { runPolicy } from "./run-policy.js";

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
  /** Each policy as it stands after the last step, ready to save or to go on with. */
  fitted: { -readonly [Name in keyof Policies]: ReturnType<Policies[Name]> };
  /** The test period. */
  steps: { startMs: Float64Array; hours: Float64Array; price: Float64Array };
  warnings: string[];
}

/**
 * What a store earns without knowing later prices, under each of some named `policies`. They and the ceiling start the
 * test at `startMWh`. Policies are not told when it ends: in its last steps they are overruled as far as `end` needs.
 *
 * @throws InfeasibleError if no plan can reach the final level or hold the minimum.
 */
export function backtestBattery<Policies extends PolicyFitters>(
  options: BacktestOptions & { readonly policies: Policies },
  market: MarketSeries,
  control?: RunControl,
): BacktestResult<Policies>;
/** The same, with the `standardPolicies`. */
export function backtestBattery(options: BacktestOptions, market: MarketSeries, control?: RunControl): BacktestResult;
export function backtestBattery(
  options: BacktestOptions & { readonly policies?: PolicyFitters },
  market: MarketSeries,
  control: RunControl = {},
): BacktestResult<PolicyFitters> {
  const { testFromMs, policies: fitters = standardPolicies, ...store } = options ?? {};
  const battery = parseOptions(batterySchema, store);
  const count = checkMarket(market);
  const first = firstTestStep(market, testFromMs);
  const test = copySteps(market, first, count);
  const trial = { battery, market: test, corridor: levelCorridor(battery, test.hours) };
  const ceiling = accountFor(trial, scheduleBattery(battery, test, controlForPart(control, 0, 0.02)).steps);
  const most = ceiling.profit + ceiling.endValue;

  const entries = Object.entries<PolicyFitter>(fitters);
  const effort = entries.map(([, fit]): number => (fit === fitAdaptivePolicy ? 20 : 1));
  const doneBefore = (i: number): number =>
    0.02 + (0.98 * effort.slice(0, i).reduce((sum, part) => sum + part, 0)) / effort.reduce((sum, part) => sum + part);
  const runs = entries.map(([name, fit], i) => {
    const policy = typeof fit === "function" ? fit(structuredClone(battery), copySteps(market, 0, first)) : undefined;
    if (typeof policy?.decide !== "function") {
      throw new InputError(`policies.${name} must be a function of the store and the history that returns { decide }.`);
    }
    const steps = runPolicy(name, policy, trial, controlForPart(control, doneBefore(i), doneBefore(i + 1)));
    const account = accountFor(trial, steps);
    return {
      name,
      policy,
      account: { ...account, capture: most > 0 ? (account.profit + account.endValue) / most : null },
    };
  });
  checkpoint(control, 1);
  const warnings = runs.flatMap(({ policy }) => policy.warnings ?? []);
  const adaptive = runs.find(({ policy }) => policy instanceof LearningPolicy);
  if (adaptive) warnings.push(...endRuleWarnings(trial, ceiling, adaptive.account));
  if (most <= 0) warnings.push("Even perfect foresight earns nothing in the test period, so no capture is given.");
  return {
    perfectForesight: ceiling.profit,
    ceiling,
    policies: Object.fromEntries(runs.map(({ name, account }) => [name, account])),
    fitted: Object.fromEntries(runs.map(({ name, policy }) => [name, policy])),
    steps: { startMs: test.startMs, hours: test.hours, price: test.price },
    warnings,
  };
}

function firstTestStep({ startMs, hours }: MarketSeries, testFromMs: number | undefined): number {
  const last = startMs.length - 1;
  if (last === 0) throw new InputError("A backtest needs history and then a test period, but the data has one step.");
  if (testFromMs !== undefined && !(typeof testFromMs === "number" && Math.abs(testFromMs) < 8e15)) {
    throw new InputError(`testFromMs must be milliseconds since 1970, but is ${testFromMs}.`);
  }
  const endMs = startMs[last] + hours[last] * HOUR_MS;
  const fromMs = testFromMs ?? Math.min(startMs[last], Math.round((startMs[0] + 2 * endMs) / 3));
  if (fromMs <= startMs[0] || fromMs > startMs[last]) {
    throw new InputError(
      `The test cannot start at ${isoInstant(fromMs)}: the data runs from ${isoInstant(startMs[0])} to ` +
        `${isoInstant(endMs)}. Start it inside the data, after some weeks of history.`,
    );
  }
  let first = 0;
  while (startMs[first] < fromMs) first++;
  return first;
}
