import { clamp, InputError } from "@penstock/numerics";
import { LearningPolicy } from "../adaptive/adaptive-policy.js";
import type { Bids } from "../adaptive/bids.js";
import { checkMarket, HOUR_MS, isoInstant, observationAt } from "../policy/market-series.js";
import type { MarketSeries, Observation } from "../policy/policy.js";
import { checkLevel, levelAfter } from "../policy/store-step.js";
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
 * @param levelMWh The level at the start of that step.
 */
export function adviseStore(policy: FittedPolicy, levelMWh: number, recent?: MarketSeries): AdviceResult {
  if (!policy?.battery)
    throw new InputError("Advice needs a fitted policy; make one with parsePolicy or fitAdaptivePolicy.");
  const { battery } = policy;
  checkLevel(battery, levelMWh);
  const learner = policy instanceof LearningPolicy ? policy : undefined;
  const now = recent ? observationAt(recent, checkMarket(recent) - 1) : learner?.latest;
  if (!now)
    throw new InputError(`The ${policy.kind} policy keeps no prices, so give it data that ends with this step.`);
  const warnings = learner && recent ? catchUp(learner, recent, now) : [];
  const powerMW = policy.decide(now, levelMWh);
  return {
    startMs: now.startMs,
    hours: now.hours,
    price: now.price,
    action: powerMW > 0 ? "discharge" : powerMW < 0 ? "charge" : "idle",
    powerMW,
    levelAfterMWh: clamp(levelAfter(battery, levelMWh, now.hours, powerMW), 0, battery.energyMWh),
    bids: learner?.bids(levelMWh) ?? null,
    warnings,
  };
}

/** Shows the policy the steps that are new to it, and returns what is amiss with them. */
function catchUp(policy: LearningPolicy, recent: MarketSeries, now: Observation): string[] {
  const { latest, record } = policy;
  if (now.startMs < latest.startMs) {
    throw new InputError(
      `The data's last step starts at ${isoInstant(now.startMs)}, but the policy has already seen the one at ` +
        `${isoInstant(latest.startMs)}. Give it newer data, or use a policy fitted to earlier data.`,
    );
  }
  let next = 0;
  while (recent.startMs[next] <= latest.startMs) next++;
  const warnings: string[] = [];
  if (recent.startMs[next - 1] === latest.startMs && recent.price[next - 1] !== latest.price) {
    const clash = `At ${isoInstant(latest.startMs)} the data's price is ${recent.price[next - 1]}, but the policy saw ${latest.price}. Check that it is the same market.`;
    if (now.startMs === latest.startMs) throw new InputError(clash);
    warnings.push(clash);
  }
  const seenUntilMs = latest.startMs + latest.hours * HOUR_MS;
  if (recent.startMs[next] > seenUntilMs + 1000) {
    const span = `${isoInstant(Math.round(seenUntilMs))} to ${isoInstant(recent.startMs[next])}`;
    warnings.push(`The policy has no prices from ${span}, and takes them to be usual. Give it those steps too.`);
  }
  const missing = record.demandColumns.filter((name) => !recent[name]);
  if (missing.length > 0) {
    warnings.push(
      `The policy was fitted with ${missing.join(" and ")}, which the data lacks, so it takes demand to be usual.`,
    );
  }
  for (let t = next; t < recent.price.length; t++) policy.observe(observationAt(recent, t));
  return warnings;
}
