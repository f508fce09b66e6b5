import { checkpoint, controlForPart, parseOptions, type RunControl } from "@penstock/numerics";
import { loadHighs } from "@penstock/programme";
import type { Battery, BatteryOptions } from "../battery.js";
import { batteryKeys } from "../battery-keys.js";
import { checkSizes } from "../problem/check-sizes.js";
import { endValueAt, type Problem } from "../problem/problem.js";
import { resolveProblem, type StepSeries } from "../problem/resolve-problem.js";
import { type BatterySchedule, scheduleBattery } from "../schedule/schedule-battery.js";
import type { LimitWorth, MonthlyPeak, ReserveAccount, WarrantyAccount } from "./accounts.js";
import { bestCoupledPlan } from "./best-coupled-plan.js";
import { checkBlocks } from "./check-blocks.js";
import type { Coupling } from "./coupling.js";
import { couplingKey, DEFAULT_SECONDS } from "./keys.js";
import { coupledGain, exactGain, type Gain, limitWorth } from "./limit-worth.js";
import { resolveCoupling } from "./resolve-coupling.js";
import { settleCoupledPlan } from "./settle-coupled-plan.js";

/** A plan for a store with any keys. Its `profit` includes reserves and peak charges, and its `cycles` called energy. */
export interface OptimisedSchedule extends Omit<BatterySchedule, "method"> {
  /** `exact` unless a warranty, a peak charge or reserves tie the steps together. */
  method: "exact" | "programme";
  /** With `programme`: the share of `upperBound` by which `profit + endValue` falls short of it. */
  gap?: number;
  reserves?: ReserveAccount[];
  warranty?: WarrantyAccount;
  /** With a peak charge. */
  peaks?: MonthlyPeak[];
  /** For each cap on cycles and each limit of the connection. */
  limitWorth?: LimitWorth[];
}

/** The last argument of `optimiseBattery`. */
export interface OptimiseControl extends RunControl {
  /** False skips the further solves that find what each limit costs. */
  readonly limitWorth?: boolean;
}

/** For progress: the share of the time that the plan takes when limits are valued too. */
const PLAN_SHARE = 0.5;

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
  const battery = parseOptions(batteryKeys, options);
  const problem = resolveProblem(battery, series);
  const coupling = resolveCoupling(battery, problem);
  const planControl = controlForPart(control, 0, control.limitWorth === false ? 1 : PLAN_SHARE);
  const { schedule, gainOf } = couplingKey(battery)
    ? await solveCoupled(problem, coupling, planControl)
    : solveExactly(battery, series, planControl);
  const worthControl = controlForPart(control, PLAN_SHARE, 1);
  const worth = control.limitWorth === false ? [] : limitWorth({ problem, coupling }, gainOf, worthControl);
  checkpoint(control, 1);
  const { steps, ...totals } = schedule;
  return { ...totals, ...(worth.length > 0 && { limitWorth: worth }), steps };
}

interface Solved {
  schedule: OptimisedSchedule;
  gainOf: Gain;
}

function solveExactly(battery: Battery, series: StepSeries, control: RunControl): Solved {
  const schedule = scheduleBattery(battery, series, control);
  return { schedule, gainOf: exactGain(schedule.upperBound - (schedule.site?.billWithout ?? 0)) };
}

async function solveCoupled(problem: Problem, coupling: Coupling, control: RunControl): Promise<Solved> {
  const warnings = [...checkSizes(problem), ...checkBlocks(problem, coupling)];
  const seconds = problem.battery.timeLimitSeconds ?? DEFAULT_SECONDS;
  const plan = bestCoupledPlan(await loadHighs(), problem, coupling, { ...control, seconds });
  const { powerMW, levelMWh, marginalValuePerMWh } = plan;
  const { profit, steps, ...accounts } = settleCoupledPlan(problem, coupling, plan);
  const endValue = endValueAt(problem.end, levelMWh[levelMWh.length - 1]);
  const earned = profit + endValue;
  const upperBound = Math.max(plan.upperBound + (accounts.site?.billWithout ?? 0), earned);
  const gap = (upperBound - earned) / Math.max(Math.abs(earned), Math.abs(upperBound)) || 0;
  if (!plan.isProved) {
    warnings.push(
      `In the time that timeLimitSeconds (${seconds}) allows, the search proved only that its plan is at most ${Number((100 * gap).toPrecision(2))}% short of the best. Raise that limit to narrow the gap.`,
    );
  }
  const schedule: OptimisedSchedule = {
    profit,
    endValue,
    upperBound,
    gap,
    method: "programme",
    ...accounts,
    ...(warnings.length > 0 && { warnings }),
    steps: { powerMW, levelMWh, marginalValuePerMWh, ...steps },
  };
  return { schedule, gainOf: coupledGain(plan) };
}
