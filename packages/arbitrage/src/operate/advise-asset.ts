import { InputError, parseOptions } from "@penstock/numerics";
import { loadHighs } from "@penstock/programme";
import * as z from "zod";
import { historyWarnings, LearningPolicy } from "../adaptive/adaptive-policy.js";
import { amount } from "../amounts.js";
import { batteryKeys } from "../battery-keys.js";
import { couplingKey } from "../coupled/keys.js";
import { checkHistory, observationAt } from "../policy/market-series.js";
import type { MarketSeries } from "../policy/policy.js";
import { checkTiming } from "../trading/course.js";
import { furtherKey, isSiteKey, pricedSteps, type UnpricedSeries, withKnownSeries } from "../trading/store-series.js";
import type { AdviceRequest, AssetAdvice } from "./advice.js";
import { adviceCourse } from "./advice-course.js";
import { noPriceFor } from "./advice-steps.js";
import { adviceFor } from "./advise-store.js";
import { measuredLevel } from "./measured-level.js";
import { planAdvice } from "./plan-advice.js";
import type { FittedPolicy } from "./policy-json.js";
import { policyInZone } from "./policy-zone.js";
import { heldRuleAdvice, ruleAdvice, storeOfRule } from "./rule-advice.js";
import { pricedPart, takeIn, withPartSeries } from "./take-in.js";

const figuresSchema = z
  .strictObject({
    nowMs: z.number().gt(-8e15).lt(8e15),
    zone: z.string(),
    cyclesToday: amount,
    cyclesThisYear: amount,
    peakMW: amount,
    midnightMWh: amount,
  })
  .partial();

/**
 * What any store should do from now to the end of the present step, and its plan to the end of the known prices. Every
 * later price in `data` is taken as known. The data may go on without prices, as NaN, for the sake of other series.
 */
export async function adviseAsset(request: AdviceRequest, data?: UnpricedSeries): Promise<AssetAdvice> {
  const { store: options, policy: given, levelMWh, ...rest } = request ?? {};
  const figures = parseOptions(figuresSchema, rest);
  if (!options && !given?.battery) throw new InputError("Advice needs a store, or a policy from parsePolicy.");
  const saved = given && policyInZone(given, figures.zone);
  const learner = saved instanceof LearningPolicy ? saved : undefined;
  const rule = learner ? undefined : saved;
  if (!data && (options || !learner)) {
    throw new InputError(
      `${saved && !options ? `The ${saved.kind} policy keeps no prices` : "Advice for a store needs prices"}, so give it data that includes this step.`,
    );
  }
  const stated = options ? parseOptions(batteryKeys, options) : (saved as FittedPolicy).battery;
  const parsed = rule ? storeOfRule(rule, stated) : stated;
  checkTiming(parsed);
  const level = measuredLevel(parsed, levelMWh);
  const steps = data && pricedSteps(stated, data);
  const priced = steps && pricedPart(steps);
  const store =
    options && steps ? withKnownSeries(withPartSeries(parsed, steps.hours.length), steps, isSiteKey) : parsed;
  const { policy, warnings } = priced
    ? takeIn(learner, options || rule ? store : undefined, priced)
    : { policy: learner as LearningPolicy, warnings: [] };
  const { record, latest } = policy;
  const nowMs = figures.nowMs ?? latest.startMs;
  if (rule && !furtherKey(store)) return ruleAdvice(rule, priced as MarketSeries, nowMs, level, []);
  if (policy.isLive && nowMs >= latest.startMs) {
    if (!learner) warnings.push(...historyWarnings(checkHistory(record)));
    return ruleAdvice(policy, record, nowMs, level, warnings);
  }
  const highs = !rule && couplingKey(store) ? await loadHighs() : undefined;
  if (nowMs < record.startMs[0]) throw noPriceFor(nowMs, record);
  const course = { ...adviceCourse(store, record, steps, nowMs), highs };
  if (!(course.problem.hours[course.first] > 0)) throw noPriceFor(nowMs, record);
  if (rule) return heldRuleAdvice(rule, priced as MarketSeries, course, { ...request, nowMs }, level);
  const midnightMWh =
    figures.midnightMWh === undefined ? undefined : measuredLevel(store, figures.midnightMWh).plannedMWh;
  const planned = planAdvice(course, { ...request, nowMs, midnightMWh }, level);
  const { plan } = planned;
  const advice = adviceFor(store, observationAt(plan, 0), level, plan.powerMW[0], undefined, [
    ...warnings,
    ...planned.warnings,
  ]);
  return { ...planned, ...advice, levelAfterMWh: plan.levelMWh[0], policy };
}
