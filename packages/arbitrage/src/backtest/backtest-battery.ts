// Every timing is tested in the same way: a trader names a power for one step after another, the store's limits are
// applied here, and the result is settled at the prices that came about.
import { checkpoint, controlForPart, InputError, parseOptions, type RunControl } from "@penstock/numerics";
import { loadHighs } from "@penstock/programme";
import { LearningPolicy } from "../adaptive/adaptive-policy.js";
import { batteryKeys } from "../battery-keys.js";
import { couplingKey } from "../coupled/keys.js";
import { optimiseBattery } from "../coupled/optimise-battery.js";
import type { MarketSeries } from "../policy/policy.js";
import { scheduleBattery } from "../schedule/schedule-battery.js";
import { furtherKey, type UnpricedSeries } from "../trading/store-series.js";
import { accountFor, type StoreAccount } from "./account.js";
import {
  type AssetBacktest,
  type BacktestOptions,
  type BacktestResult,
  type PolicyFitters,
  standardPolicies,
} from "./backtest-result.js";
import { entrantsOf } from "./entrants.js";
import { type Run, runTrader } from "./run-trader.js";
import { type Trial, trialOf } from "./trial.js";
import { endRuleWarnings, limitWarnings } from "./warnings.js";

/**
 * What a store earns without knowing later prices, under each of some named `policies`. They and the ceiling start the
 * test at `startMWh`. In its last steps they are overruled as far as `end` needs.
 *
 * @throws InfeasibleError if no plan can reach the final level or hold the minimum.
 */
export function backtestBattery<Policies extends PolicyFitters>(
  options: BacktestOptions & { readonly policies: Policies },
  market: MarketSeries,
  control?: RunControl,
): BacktestResult<Policies>;
/** The same, for a store with a site or a timing. */
export function backtestBattery(
  options: BacktestOptions & ({ readonly site: object } | { readonly trading: object }),
  market: UnpricedSeries,
  control?: RunControl,
): AssetBacktest;
/** The same, with the `standardPolicies`. */
export function backtestBattery(options: BacktestOptions, market: MarketSeries, control?: RunControl): BacktestResult;
export function backtestBattery(
  options: BacktestOptions & { readonly policies?: PolicyFitters },
  market: UnpricedSeries,
  control: RunControl = {},
): BacktestResult<PolicyFitters> | AssetBacktest {
  const { testFromMs, policies = standardPolicies, ...store } = options ?? {};
  const battery = parseOptions(batteryKeys, store);
  const key = couplingKey(battery);
  if (key) throw new InputError(`${key} needs a solver that is loaded on demand. Use await backtestAsset(…) instead.`);
  const trial = trialOf(battery, market, testFromMs);
  const { steps } = scheduleBattery(trial.problem.battery, trial.problem, controlForPart(control, 0, 0.02));
  return compare(trial, { ...steps, heldMW: [] }, policies, controlForPart(control, 0.02, 1));
}

/** `backtestBattery` for any store, also one with a warranty, a peak charge or reserves. */
export async function backtestAsset(
  options: BacktestOptions & { readonly policies?: PolicyFitters },
  market: UnpricedSeries,
  control: RunControl = {},
): Promise<AssetBacktest> {
  const { testFromMs, policies = standardPolicies, ...store } = options ?? {};
  const battery = parseOptions(batteryKeys, store);
  const laidOut = trialOf(battery, market, testFromMs);
  const highs = couplingKey(battery) ? await loadHighs() : undefined;
  const trial = { ...laidOut, course: { ...laidOut.course, highs } };
  const share = highs ? 0.2 : 0.02;
  const settings = { ...controlForPart(control, 0, share), limitWorth: false };
  const best = await optimiseBattery(trial.problem.battery, trial.problem, settings);
  const ceiling = { ...best.steps, heldMW: best.reserves?.map(({ steps }) => steps.heldMW) ?? [] };
  const result = compare(trial, ceiling, policies, controlForPart(control, share, 1));
  return { ...result, warnings: [...(best.warnings ?? []), ...result.warnings] } as unknown as AssetBacktest;
}

function compare(trial: Trial, best: Run, fitters: PolicyFitters, control: RunControl): BacktestResult<PolicyFitters> {
  const { battery, startMs, hours, price } = trial.problem;
  const ceiling = accountFor(trial, best);
  const most = ceiling.profit + ceiling.endValue;
  const entrants = entrantsOf(fitters, trial);
  const effortOf = (count: number): number => entrants.slice(0, count).reduce((sum, { effort }) => sum + effort, 0);
  const doneBefore = (i: number): number => effortOf(i) / effortOf(entrants.length);
  const warnings: string[] = [];
  const runs = entrants.map(({ name, start }, i) => {
    const { trader, policy, warnings: known } = start();
    const run = runTrader(trader, trial, controlForPart(control, doneBefore(i), doneBefore(i + 1)));
    const account = accountFor(trial, run);
    warnings.push(...(known ?? policy?.warnings ?? []));
    if (furtherKey(battery)) warnings.push(...limitWarnings(trial, name, account));
    else if (policy instanceof LearningPolicy && trial.course.isLive)
      warnings.push(...endRuleWarnings(trial, ceiling, account));
    const capture = most > 0 ? (account.profit + account.endValue) / most : null;
    return { name, policy, account: { ...account, capture } };
  });
  checkpoint(control, 1);
  if (battery.trading?.timing === "published" && battery.trading.forecast !== undefined) {
    warnings.push("trading.forecast is not used, since the prices themselves are published at the same time.");
  }
  if (most <= 0) warnings.push("Even perfect foresight earns nothing in the test period, so no capture is given.");
  const policies = Object.fromEntries(runs.map(({ name, account }) => [name, account]));
  const { adaptive, selfConsumption, builtInForecast } = policies;
  const beyond = ({ profit, endValue }: StoreAccount): number =>
    Math.round(100 * (adaptive.profit + adaptive.endValue - profit - endValue)) / 100 + 0;
  return {
    perfectForesight: ceiling.profit,
    ceiling,
    policies,
    ...(adaptive && selfConsumption && { gainOverSelfConsumption: beyond(selfConsumption) }),
    ...(adaptive && builtInForecast && { forecastWorth: beyond(builtInForecast) }),
    fitted: Object.fromEntries(runs.flatMap(({ name, policy }) => (policy ? [[name, policy]] : []))),
    steps: { startMs, hours, price },
    warnings,
  };
}
