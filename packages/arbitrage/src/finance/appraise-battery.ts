import { type AgeingStore, appraiseAgeing, appraiseRun, type LifetimeAppraisal } from "@penstock/appraisal";
import { parseOptions, type RunControl } from "@penstock/numerics";
import { backtestAsset } from "../backtest/backtest-battery.js";
import { type AssetBacktest, type BacktestOptions, standardPolicies } from "../backtest/backtest-result.js";
import type { Battery, BatteryOptions } from "../battery.js";
import { batteryKeys } from "../battery-keys.js";
import { couplingKey } from "../coupled/keys.js";
import { type OptimisedSchedule, optimiseBattery } from "../coupled/optimise-battery.js";
import type { MarketSeries } from "../policy/policy.js";
import { resolveProblem, type StepSeries } from "../problem/resolve-problem.js";
import { sliceSeries } from "../trading/store-series.js";
import { investmentOf } from "./appraise-investment.js";
import { fadedBattery } from "./faded-battery.js";
import { storeRun } from "./store-run.js";

/** The exact solver takes some seconds for this many steps. A life of more is scaled from a few sizes. */
const MOST_STEPS_IN_A_LIFE = 5e6;
/** A step with a site, a tariff or a price impact counts as this many. */
const METERED_STEP = 5;

/**
 * The appraisal of a store with a `finance` key that is run with perfect foresight, as `penstock schedule` gives it.
 *
 * @param control May hold the new store's `schedule` for this series, which then is not solved again.
 */
export async function appraiseSchedule(
  options: BatteryOptions,
  series: StepSeries,
  control: RunControl & { readonly schedule?: Pick<OptimisedSchedule, "profit" | "steps" | "reserves"> } = {},
): Promise<LifetimeAppraisal> {
  const battery = parseOptions(batteryKeys, options);
  const problem = resolveProblem(battery, series);
  const runAt = async (health: number) => {
    const faded = fadedBattery(battery, health);
    const plan =
      (health === 1 && control.schedule) ||
      (await optimiseBattery(faded, series, { signal: control.signal, limitWorth: false }));
    return storeRun({ ...problem, startMWh: faded.startMWh }, plan, "perfect foresight");
  };
  const isMetered = battery.site || battery.tariff || battery.priceImpactPerMW;
  const work = problem.hours.length * (battery.finance?.years ?? 1) * (isMetered ? METERED_STEP : 1);
  const interpolate = couplingKey(battery) !== undefined || work > MOST_STEPS_IN_A_LIFE;
  return appraiseBattery(battery, { runAt, interpolate }, control);
}

/**
 * The appraisal of what the adaptive policy earns, as `penstock backtest` gives it. With `ageing`, the policy is
 * tested again at a few smaller sizes, and each year is scaled from those.
 *
 * @param control May hold the new store's `backtest` on this market, which then is not run again.
 */
export async function appraiseBacktest(
  options: BacktestOptions,
  market: MarketSeries,
  control: RunControl & { readonly backtest?: Pick<AssetBacktest, "policies" | "steps"> } = {},
): Promise<LifetimeAppraisal> {
  const { testFromMs, ...store } = options ?? {};
  const battery = parseOptions(batteryKeys, store);
  const runAt = async (health: number) => {
    const faded = fadedBattery(battery, health);
    const policies = { adaptive: standardPolicies.adaptive };
    const backtest =
      (health === 1 && control.backtest) ||
      (await backtestAsset({ ...faded, testFromMs, policies }, market, { signal: control.signal }));
    const count = market.hours.length;
    const test = resolveProblem(sliceSeries(faded, count - backtest.steps.hours.length, count), {
      ...backtest.steps,
      zone: market.zone,
    });
    return storeRun(test, backtest.policies.adaptive, "the adaptive policy");
  };
  return appraiseBattery(battery, { runAt, interpolate: true }, control);
}

async function appraiseBattery(battery: Battery, store: AgeingStore, control: RunControl): Promise<LifetimeAppraisal> {
  const investment = investmentOf(battery);
  const { ageing } = battery;
  return ageing
    ? appraiseAgeing({ ...investment, ageing }, store, control)
    : appraiseRun(investment, await store.runAt(1));
}
