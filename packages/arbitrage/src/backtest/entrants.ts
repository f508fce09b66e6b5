// Who takes part in a backtest. Each `Policy` is fitted to a copy of the history, and is then shown the test period one
// step at a time, so it never holds a reference to a later step.

import { yesterdaysPrices } from "@penstock/forecast";
import { isoInstant } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import { fitAdaptivePolicy, historyWarnings, recordedPolicy } from "../adaptive/adaptive-policy.js";
import { fitClockPolicy } from "../baselines/clock-policy.js";
import { selfConsumption } from "../baselines/self-consumption.js";
import { fitThresholdsPolicy } from "../baselines/thresholds-policy.js";
import type { Battery } from "../battery.js";
import { checkHistory, copySteps, observationAt } from "../policy/market-series.js";
import type { Policy, PolicyFitter } from "../policy/policy.js";
import { followsMarket } from "../site/tariff.js";
import { bestTrader, ownForecast } from "../trading/best-trader.js";
import type { Trader } from "../trading/course.js";
import { roundTrader } from "../trading/rounds/round-trader.js";
import { furtherKey, sliceSeries } from "../trading/store-series.js";
import type { Trial } from "./trial.js";

export interface Entrant {
  readonly name: string;
  /** Roughly how long it takes, for progress. */
  readonly effort: number;
  /** `policy` is what there is to save once the trader has run. */
  start(): { trader: Trader; policy?: Policy; warnings?: readonly string[] };
}

/** The named policies that can keep to the store's timing, and the baselines that its keys add beside `adaptive`, unless that runs alone. */
export function entrantsOf(fitters: Readonly<Record<string, PolicyFitter>>, trial: Trial): Entrant[] {
  const { course, shown } = trial;
  const { battery, first } = course;
  const isAuction = battery.trading?.timing === "auction";
  const entrants = Object.entries(fitters).flatMap(([name, fit]): Entrant[] => {
    if (fit === fitAdaptivePolicy && (!course.isLive || furtherKey(battery))) {
      const warnings = historyWarnings(checkHistory(copySteps(shown, 0, first)));
      const start = (): ReturnType<Entrant["start"]> => ({
        trader: bestTrader(course),
        policy: recordedPolicy(battery, shown),
        warnings,
      });
      return [{ name, effort: 20, start }];
    }
    if ((isAuction || isFixed(battery)) && fit === fitThresholdsPolicy) return [];
    if (isAuction && fit !== fitClockPolicy) {
      throw new InputError(
        `policies.${name} sees each step's price before it decides, which trading.timing: auction does not allow. Give your forecast as trading.forecast instead.`,
      );
    }
    return [{ name, effort: fit === fitAdaptivePolicy ? 20 : 1, start: () => stepByStep(name, fit, trial) }];
  });
  const add = (name: string, effort: number, trader: () => Trader): void => {
    if (!(name in fitters)) entrants.push({ name, effort, start: () => ({ trader: trader() }) });
  };
  if (!Object.values(fitters).includes(fitAdaptivePolicy) || entrants.length === 1) return entrants;
  if (ownForecast(course)) add("builtInForecast", 20, () => roundTrader(course));
  if (isAuction) add("yesterday", 10, () => roundTrader(course, yesterdaysPrices));
  else if (battery.site) add("selfConsumption", 1, () => selfConsumption(course.problem));
  return entrants;
}

function isFixed({ tariff }: Battery): boolean {
  return !followsMarket(tariff?.import) && !followsMarket(tariff?.export);
}

function stepByStep(name: string, fit: PolicyFitter, { course, shown }: Trial): ReturnType<Entrant["start"]> {
  const { battery, problem, historyTo } = course;
  // Where the market's price does not matter, a policy is shown the price of imports.
  const market = isFixed(battery) ? { ...shown, price: problem.importPrice } : shown;
  const store = structuredClone(sliceSeries(battery, 0, historyTo));
  const policy = typeof fit === "function" ? fit(store, copySteps(market, 0, historyTo)) : undefined;
  if (typeof policy?.decide !== "function") {
    throw new InputError(`policies.${name} must be a function of the store and the history that returns { decide }.`);
  }
  const decide: Trader["decide"] = (t, { levelMWh }) => {
    const now = observationAt(market, t);
    const meter = battery.site && { loadMW: problem.loadMW[t], generationMW: problem.generationMW[t] };
    const powerMW = policy.decide(meter ? { ...now, ...meter } : now, levelMWh);
    if (typeof powerMW === "number" && !Number.isNaN(powerMW)) return { powerMW };
    const when = isoInstant(now.startMs);
    throw new InputError(`The policy "${name}" must return a power in MW, but at ${when} it returned ${powerMW}.`);
  };
  return { trader: { decide }, policy };
}
