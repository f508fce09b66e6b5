import { clamp, InputError } from "@penstock/numerics";
import { LearningPolicy } from "../adaptive/adaptive-policy.js";
import type { Bids } from "../adaptive/bids.js";
import type { Battery } from "../battery.js";
import { checkMarket, knownSteps, observationAt } from "../policy/market-series.js";
import type { MarketSeries, Observation } from "../policy/policy.js";
import { levelAfter } from "../policy/store-step.js";
import { catchUp } from "./catch-up.js";
import { type MeasuredLevel, measuredLevel } from "./measured-level.js";
import type { FittedPolicy } from "./policy-json.js";

/** What to do in one step. */
export interface AdviceResult {
  /** The step that the advice is for. */
  startMs: number;
  hours: number;
  price: number;
  action: "charge" | "discharge" | "idle";
  /** At the grid connection. Positive is discharge. */
  powerMW: number;
  levelAfterMWh: number;
  /** The prices at which to act in this step. Null for policies that do not bid. */
  bids: Bids | null;
  warnings: string[];
}

/**
 * What a fitted policy would do in the last step of `recent`. An adaptive policy first takes in the steps that it has
 * not seen, and keeps them; without `recent`, it advises on the latest step that it has seen.
 *
 * @param levelMWh The level at the start of that step. It may lie a little outside its limits, as measured levels do.
 */
export function adviseStore(policy: FittedPolicy, levelMWh: number, recent?: MarketSeries): AdviceResult {
  if (!policy?.battery)
    throw new InputError("Advice needs a fitted policy; make one with parsePolicy or fitAdaptivePolicy.");
  const level = measuredLevel(policy.battery, levelMWh);
  const learner = policy instanceof LearningPolicy ? policy : undefined;
  const shown = recent && knownSteps(recent, checkMarket(recent) - 1);
  const now = shown ? observationAt(shown, shown.price.length - 1) : learner?.latest;
  if (!now)
    throw new InputError(`The ${policy.kind} policy keeps no prices, so give it data that ends with this step.`);
  const warnings = learner && shown ? catchUp(learner, shown) : [];
  return adviceFor(
    policy.battery,
    now,
    level,
    policy.decide(now, level.plannedMWh),
    learner?.bids(level.plannedMWh),
    warnings,
  );
}

/** The advice to run at some power in a step. */
export function adviceFor(
  battery: Battery,
  { startMs, hours, price }: Observation,
  { measuredMWh, warnings: levelWarnings }: MeasuredLevel,
  powerMW: number,
  bids: Bids | undefined,
  warnings: readonly string[],
): AdviceResult {
  const level = levelAfter(battery, measuredMWh, hours, powerMW);
  return {
    startMs,
    hours,
    price,
    action: powerMW > 0 ? "discharge" : powerMW < 0 ? "charge" : "idle",
    powerMW,
    levelAfterMWh: clamp(level, Math.min(measuredMWh, 0), Math.max(measuredMWh, battery.energyMWh)),
    bids: bids ?? null,
    warnings: [...levelWarnings, ...warnings],
  };
}
