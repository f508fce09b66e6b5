import { controlForPart, parseOptions, type RunControl } from "@penstock/numerics";
import { loadHighs } from "@penstock/programme";
import { type BatteryOptions, batterySchema } from "../battery.js";
import { endValueAt } from "../problem/problem.js";
import { resolveProblem, type StepSeries } from "../problem/resolve-problem.js";
import type { SiteAccount, SiteSteps } from "../problem/settle-plan.js";
import { type BatterySchedule, scheduleBattery } from "../schedule/schedule-battery.js";
import type { LimitWorth, MonthlyPeak, ReserveAccount, WarrantyAccount } from "./accounts.js";
import { bestCoupledPlan } from "./best-coupled-plan.js";
import { couplingKey, DEFAULT_SECONDS } from "./keys.js";
import { limitWorth, relaxedGain } from "./limit-worth.js";
import { resolveCoupling } from "./resolve-coupling.js";
import { settleCoupledPlan } from "./settle-coupled-plan.js";

/** A plan for a store with any keys. Its `profit` includes reserves and peak charges, and its `cycles` called energy. */
export interface OptimisedSchedule extends Omit<BatterySchedule, "method" | "steps"> {
  /** `exact` unless a warranty, a peak charge or reserves tie the steps together. */
  method: "exact" | "programme";
  /** The share of `profit + endValue` by which `upperBound` exceeds it. */
  gap: number;
  site?: SiteAccount;
  reserves?: ReserveAccount[];
  warranty?: WarrantyAccount;
  /** With a peak charge. */
  peaks?: MonthlyPeak[];
  /** For each cap on cycles and each limit of the connection. */
  limitWorth?: LimitWorth[];
  warnings: string[];
  steps: BatterySchedule["steps"] & Partial<SiteSteps>;
}

/** The last argument of `optimiseBattery`. */
export interface OptimiseControl extends RunControl {
  /** False skips the further solves that find what each limit costs. */
  readonly limitWorth?: boolean;
}

/** For progress: the share of the time that the plan takes when limits are valued too. */
const PLAN_SHARE = 0.7;

/**
 * The best plan for known prices, for a store with any keys. With a warranty, a peak charge or reserves it loads HiGHS,
 * and proves its plan to be within 0.1% of the best. Without them it gives the exact plan of `scheduleBattery`.
 *
 * @throws InfeasibleError if no plan keeps to all limits.
 */
export async function optimiseBattery(
  options: BatteryOptions,
  series: StepSeries,
  control: OptimiseControl = {},
): Promise<OptimisedSchedule> {
  const battery = parseOptions(batterySchema, options);
  if (!couplingKey(battery)) return { ...scheduleBattery(battery, series as never, control), gap: 0, warnings: [] };

  const problem = resolveProblem(battery, series);
  const coupling = resolveCoupling(battery, problem);
  const seconds = battery.timeLimitSeconds ?? DEFAULT_SECONDS;
  const plan = bestCoupledPlan(await loadHighs(), problem, coupling, {
    ...controlForPart(control, 0, PLAN_SHARE),
    seconds,
  });
  const { powerMW, levelMWh, marginalValuePerMWh } = plan;
  const { steps, ...account } = settleCoupledPlan(problem, coupling, plan);
  const endValue = endValueAt(problem.end, levelMWh[levelMWh.length - 1]);
  const earned = account.profit + endValue;
  const upperBound = Math.max(plan.upperBound + (account.site?.billWithout ?? 0), earned);
  const gap = upperBound > earned ? (upperBound - earned) / (Math.abs(earned) || Math.abs(upperBound)) : 0;
  const worth =
    control.limitWorth === false
      ? []
      : limitWorth({ problem, coupling }, relaxedGain(plan), controlForPart(control, PLAN_SHARE, 1));
  return {
    ...account,
    endValue,
    upperBound,
    gap,
    method: "programme",
    ...(worth.length > 0 && { limitWorth: worth }),
    warnings: plan.isProved
      ? []
      : [
          `The search stopped at timeLimitSeconds (${seconds}). The best plan may earn up to ${(100 * gap).toPrecision(2)}% more than this one; raise the limit to narrow that.`,
        ],
    steps: { powerMW, levelMWh, ...steps, marginalValuePerMWh },
  };
}
