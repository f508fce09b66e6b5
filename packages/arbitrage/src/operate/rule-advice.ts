// Advice from a policy that decides one step at a time. It is held to its store's limits as a backtest would hold it.
import { clamp, InputError } from "@penstock/numerics";
import { runTrader } from "../backtest/run-trader.js";
import type { Battery } from "../battery.js";
import { withLeft } from "../coupled/coupling.js";
import { resolveCoupling } from "../coupled/resolve-coupling.js";
import { HOUR_MS, observationAt } from "../policy/market-series.js";
import type { MarketSeries } from "../policy/policy.js";
import { bestGridMW } from "../problem/meter.js";
import { sliceProblem } from "../problem/problem.js";
import { levelCorridor } from "../trading/corridor.js";
import type { Trader } from "../trading/course.js";
import { varyingSiteKey, withLimitsOf } from "../trading/store-series.js";
import type { AdviceRequest, AssetAdvice } from "./advice.js";
import type { AdviceCourse } from "./advice-course.js";
import { noPriceFor } from "./advice-steps.js";
import { adviceFor } from "./advise-store.js";
import type { MeasuredLevel } from "./measured-level.js";
import { planWarnings } from "./plan-warnings.js";
import type { FittedPolicy } from "./policy-json.js";
import { situationOf } from "./situation.js";

const FITTED_KEYS = [
  "chargeMW",
  "dischargeMW",
  "energyMWh",
  "minMWh",
  "chargeEfficiency",
  "dischargeEfficiency",
] as const;

/** A baseline's own store, within the limits of one that is given beside it. */
export function storeOfRule({ kind, battery }: FittedPolicy, given: Battery): Battery {
  const key = FITTED_KEYS.find((name) => given[name] !== battery[name]);
  if (key) {
    throw new InputError(
      `The ${kind} policy was fitted to a store with ${key} ${battery[key]}, but this one has ${given[key]}. Run the backtest again for this store.`,
    );
  }
  if (given === battery && varyingSiteKey(battery)) {
    throw new InputError(
      `The ${kind} policy keeps no readings of ${varyingSiteKey(battery)}. Give the scenario too, with --scenario.`,
    );
  }
  return withLimitsOf(battery, given);
}

/** For a store with no limits but its own. */
export function ruleAdvice(
  policy: FittedPolicy,
  steps: MarketSeries,
  nowMs: number,
  level: MeasuredLevel,
  warnings: string[],
): AssetAdvice {
  const { battery } = policy;
  return follow(policy, steps, nowMs, level, warnings, (t, hours, levelMWh) =>
    policy.decide({ ...observationAt(steps, t), hours }, clamp(levelMWh, battery.minMWh, battery.energyMWh)),
  );
}

/** For a store with a site, windows or a warranty. The course ends its prices where `steps` does. */
export function heldRuleAdvice(
  policy: FittedPolicy,
  steps: MarketSeries,
  course: AdviceCourse,
  request: AdviceRequest & { nowMs: number },
  level: MeasuredLevel,
): AssetAdvice {
  const { battery, market, first, knownTo } = course;
  const warnings = [...course.warnings];
  const situation = situationOf(course, request, level.plannedMWh, warnings);
  const ahead = sliceProblem(course.problem, first, market.hours.length);
  const problem = { ...ahead, startMs: market.startMs.subarray(first), startMWh: level.plannedMWh };
  const whole = resolveCoupling(battery, problem);
  const days = withLeft(whole.days, situation.todayLeftMWh);
  const coupling = { ...whole, days, years: withLeft(whole.years, situation.yearLeftMWh) };
  const skipped = steps.hours.length - knownTo;
  const decide: Trader["decide"] = (t, { levelMWh }) => ({
    powerMW:
      t < knownTo
        ? policy.decide({ ...observationAt(steps, skipped + t), hours: problem.hours[t - first] }, levelMWh)
        : 0,
  });
  const corridor = levelCorridor(course.problem, first, days);
  const run = runTrader({ decide }, { course: { ...course, corridor }, shown: steps, problem, coupling }, {});
  const known = (column: Float64Array): Float64Array => column.subarray(0, knownTo - first);
  warnings.push(...planWarnings(problem, { powerMW: known(run.powerMW), levelMWh: known(run.levelMWh) }));
  return {
    ...follow(policy, steps, request.nowMs, level, warnings, (t) => run.powerMW[t - skipped - first]),
    ...(battery.site && { gridMW: bestGridMW(problem, 0, run.powerMW[0]) }),
  };
}

/** @param powerAt The power in step `t`, given the hours that are left of it and the level before it. */
function follow(
  policy: FittedPolicy,
  steps: MarketSeries,
  nowMs: number,
  level: MeasuredLevel,
  warnings: string[],
  powerAt: (t: number, hours: number, levelMWh: number) => number,
): AssetAdvice {
  const { battery } = policy;
  const starts = Float64Array.from(steps.startMs);
  const first = starts.findLastIndex((ms) => ms <= nowMs);
  const hoursLeft = steps.hours[first] - (nowMs - starts[first]) / HOUR_MS;
  if (!(hoursLeft > 0)) throw noPriceFor(nowMs, steps);
  const rest = (column: ArrayLike<number>): Float64Array => Float64Array.from(column).slice(first);
  const hours = rest(steps.hours).with(0, hoursLeft);
  const [powerMW, levelMWh] = [hours.map(() => 0), hours.map(() => 0)];
  const plan = { startMs: rest(starts).with(0, nowMs), hours, price: rest(steps.price), powerMW, levelMWh };
  for (const t of hours.keys()) {
    const measuredMWh = t > 0 ? levelMWh[t - 1] : level.measuredMWh;
    powerMW[t] = powerAt(first + t, hours[t], measuredMWh);
    levelMWh[t] = adviceFor(
      battery,
      observationAt(plan, t),
      { ...level, measuredMWh },
      powerMW[t],
      undefined,
      [],
    ).levelAfterMWh;
  }
  const bids = policy.kind === "adaptive" ? policy.bids(level.plannedMWh) : undefined;
  return { ...adviceFor(battery, observationAt(plan, 0), level, powerMW[0], bids, warnings), plan, policy };
}
