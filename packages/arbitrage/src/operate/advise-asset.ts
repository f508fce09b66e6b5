import { clamp, InputError, parseOptions } from "@penstock/numerics";
import { loadHighs } from "@penstock/programme";
import * as z from "zod";
import { historyWarnings, LearningPolicy } from "../adaptive/adaptive-policy.js";
import { amount } from "../amounts.js";
import { batterySchema } from "../battery.js";
import { couplingKey } from "../coupled/keys.js";
import { checkHistory, HOUR_MS, isoInstant, observationAt } from "../policy/market-series.js";
import type { MarketSeries } from "../policy/policy.js";
import { checkTiming } from "../trading/course.js";
import { isSiteKey, pricedSteps, type UnpricedSeries, withKnownSeries } from "../trading/store-series.js";
import type { AdviceRequest, AssetAdvice } from "./advice.js";
import { adviceCourse } from "./advice-course.js";
import { adviceFor } from "./advise-store.js";
import { type MeasuredLevel, measuredLevel } from "./measured-level.js";
import { planAdvice } from "./plan-advice.js";
import type { FittedPolicy } from "./policy-json.js";
import { policyInZone } from "./policy-zone.js";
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
  if (options && saved && !learner)
    throw new InputError(`The ${saved.kind} policy is fitted to its own store, so give no other.`);
  if (!data && (options || !learner)) {
    throw new InputError(
      `${saved && !options ? `The ${saved.kind} policy keeps no prices` : "Advice for a store needs prices"}, so give it data that includes this step.`,
    );
  }
  const parsed = options ? parseOptions(batterySchema, options) : (saved as FittedPolicy).battery;
  checkTiming(parsed);
  const level = measuredLevel(parsed, levelMWh);
  const steps = data && pricedSteps(parsed, data);
  const priced = steps && pricedPart(steps);
  if (saved && !learner) return byRule(saved, priced as MarketSeries, figures.nowMs, level, []);

  const store =
    options && steps ? withKnownSeries(withPartSeries(parsed, steps.hours.length), steps, isSiteKey) : parsed;
  const { policy, warnings } = priced
    ? takeIn(learner, options && store, priced)
    : { policy: learner as LearningPolicy, warnings: [] };
  const { record, latest } = policy;
  const nowMs = figures.nowMs ?? latest.startMs;
  if (policy.isLive && nowMs >= latest.startMs) {
    if (!learner) warnings.push(...historyWarnings(checkHistory(record)));
    return byRule(policy, record, nowMs, level, warnings);
  }
  const highs = couplingKey(store) ? await loadHighs() : undefined;
  if (nowMs < record.startMs[0]) throw outside(record, nowMs);
  const course = { ...adviceCourse(store, record, steps, nowMs), highs };
  if (!(course.problem.hours[course.first] > 0)) throw outside(record, nowMs);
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

/** Advice from a policy that decides one step at a time. */
function byRule(
  policy: FittedPolicy,
  steps: MarketSeries,
  atMs: number | undefined,
  level: MeasuredLevel,
  warnings: string[],
): AssetAdvice {
  const { battery } = policy;
  const starts = Float64Array.from(steps.startMs);
  const nowMs = atMs ?? starts[starts.length - 1];
  const first = starts.findLastIndex((ms) => ms <= nowMs);
  const hoursLeft = steps.hours[first] - (nowMs - starts[first]) / HOUR_MS;
  if (!(hoursLeft > 0)) throw outside(steps, nowMs);
  const rest = (column: ArrayLike<number>): Float64Array => Float64Array.from(column).slice(first);
  const hours = rest(steps.hours).with(0, hoursLeft);
  const [powerMW, levelMWh] = [hours.map(() => 0), hours.map(() => 0)];
  for (const t of hours.keys()) {
    const before = t > 0 ? levelMWh[t - 1] : level.measuredMWh;
    const now = { ...observationAt(steps, first + t), hours: hours[t] };
    powerMW[t] = policy.decide(now, clamp(before, battery.minMWh, battery.energyMWh));
    levelMWh[t] = adviceFor(battery, now, { ...level, measuredMWh: before }, powerMW[t], undefined, []).levelAfterMWh;
  }
  const plan = { startMs: rest(starts).with(0, nowMs), hours, price: rest(steps.price), powerMW, levelMWh };
  const bids = policy.kind === "adaptive" ? policy.bids(level.plannedMWh) : undefined;
  return { ...adviceFor(battery, observationAt(plan, 0), level, powerMW[0], bids, warnings), plan, policy };
}

function outside({ startMs, hours }: MarketSeries, nowMs: number): InputError {
  const last = startMs.length - 1;
  const span = `${isoInstant(startMs[0])} to ${isoInstant(startMs[last] + Math.round(hours[last] * HOUR_MS))}`;
  return new InputError(
    `There is no price for now, ${isoInstant(nowMs)}, among those from ${span}. Give data that includes it.`,
  );
}
