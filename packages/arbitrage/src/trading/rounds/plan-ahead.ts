// The best plan for some steps whose prices and loads are taken as certain, from where the store now stands.
import { clamp, InfeasibleError } from "@penstock/numerics";
import { bestCoupledPlan } from "../../coupled/best-coupled-plan.js";
import type { Operation } from "../../coupled/called.js";
import { type Coupling, sliceCoupling, withLeft } from "../../coupled/coupling.js";
import { resolveCoupling } from "../../coupled/resolve-coupling.js";
import { levelAfter } from "../../policy/store-step.js";
import { leastPowerMW, mostPowerMW } from "../../problem/meter.js";
import { type LevelValue, type Problem, sliceProblem } from "../../problem/problem.js";
import { bestPlan } from "../../schedule/best-plan.js";
import type { Course, Situation } from "../course.js";
import type { Hindsight } from "../hindsight.js";
import { mapSeries } from "../store-series.js";

/** The bands of level that share one slope in the value of a plan's final level. */
const BANDS_A_PIECE = 4;

/**
 * Limits that cannot be met are given up: first as much of a window as is out of reach, then the windows, then the
 * import limit.
 *
 * @param expected The problem of the steps from `from` on.
 */
export function planAhead(
  course: Course,
  hindsight: Hindsight,
  from: number,
  expected: Problem,
  situation: Situation,
): Operation {
  const { battery, corridor, highs } = course;
  const to = from + expected.hours.length;
  const toll = hindsight.toll(from, situation) / battery.dischargeEfficiency;
  const isLast = to === course.market.hours.length && course.problem.end.levelMWh.length > 1;
  const loose: Problem = {
    ...expected,
    startMWh: situation.levelMWh,
    end: isLast ? course.problem.end : worthOfLevel(course, hindsight.valuesAtHorizon(from)),
    minMWh: expected.hours.map(() => battery.minMWh),
    maxMWh: expected.hours.map(() => battery.energyMWh),
    dischargeCostPerMWh: expected.dischargeCostPerMWh.map((cost) => cost + toll),
  };
  const coupling = highs && carriedCoupling(course, hindsight, from, loose, situation);
  const maxMWh = corridor.high.slice(from, to);
  maxMWh[to - from - 1] = situation.yearDutyAfter?.(to - 1)?.topMWh ?? maxMWh[to - from - 1];
  const attempts = [
    withinReach({ ...loose, minMWh: corridor.low.slice(from, to), maxMWh }),
    loose,
    {
      ...loose,
      importLimitMW: loose.loadMW.map((load, t) => Math.max(loose.importLimitMW[t], load - loose.generationMW[t])),
    },
  ];
  for (const problem of attempts) {
    try {
      return highs && coupling ? bestCoupledPlan(highs, problem, coupling) : { ...bestPlan(problem), heldMW: [] };
    } catch (error) {
      if (!(error instanceof InfeasibleError) || problem === attempts.at(-1)) throw error;
    }
  }
  throw new Error("unreachable");
}

function worthOfLevel({ battery: { minMWh, energyMWh } }: Course, marginalValues: Float64Array): LevelValue {
  const bandMWh = (energyMWh - minMWh) / marginalValues.length;
  const worth = { levelMWh: [minMWh], value: [0] };
  for (let band = BANDS_A_PIECE; band <= marginalValues.length; band += BANDS_A_PIECE) {
    worth.levelMWh.push(band === marginalValues.length ? energyMWh : minMWh + band * bandMWh);
    worth.value.push(marginalValues.subarray(0, band).reduce((sum, value) => sum + value * bandMWh, 0));
  }
  return worth;
}

/** Moves each limit of the level to the nearest that the store can reach. It writes into the two columns. */
function withinReach(problem: Problem): Problem {
  const { battery, hours, minMWh, maxMWh } = problem;
  for (let t = 0, lowest = problem.startMWh, highest = lowest; t < hours.length; t++) {
    const inStore = (level: number): number => clamp(level, battery.minMWh, battery.energyMWh);
    lowest = inStore(levelAfter(battery, lowest, hours[t], mostPowerMW(problem, t)));
    highest = inStore(levelAfter(battery, highest, hours[t], leastPowerMW(problem, t)));
    minMWh[t] = Math.min(minMWh[t], highest);
    maxMWh[t] = Math.max(maxMWh[t], lowest, minMWh[t]);
    [lowest, highest] = [Math.max(lowest, minMWh[t]), Math.min(highest, maxMWh[t])];
  }
  return problem;
}

/** The caps, peaks and reserves of the steps ahead, with what is left of today's and this year's caps. */
function carriedCoupling(
  course: Course,
  hindsight: Hindsight,
  from: number,
  ahead: Problem,
  situation: Situation,
): Coupling {
  const { days, years, months, reserves, peakPerMW } = resolveCoupling(ahead.battery, ahead);
  const owedMWh = situation.yearDutyAfter?.(from + ahead.hours.length - 1)?.owedMWh ?? 0;
  const nextMonth = { peakMW: 0, monthLeftHours: situation.nextMonthHours };
  const open = from > course.first ? openBlocks(course, from, situation.heldMW) : [];
  return {
    days: withLeft(days, situation.todayLeftMWh),
    years: withLeft(years, situation.yearLeftMWh - owedMWh),
    months: months.map((month, i) => ({
      ...month,
      paidMW: hindsight.paidPeakMW(from, i === 0 ? situation : nextMonth),
    })),
    peakPerMW,
    reserves: reserves.map((reserve, k) => ({ ...reserve, openMW: open[k] })),
  };
}

/** The amount of each reserve whose block began before step `t` and goes on. */
function openBlocks({ battery, problem }: Course, t: number, heldMW: readonly number[]): (number | undefined)[] {
  const pair = resolveCoupling(
    mapSeries(battery, () => 0),
    sliceProblem(problem, t - 1, t + 1),
  );
  return sliceCoupling(pair, 1, 2, { heldMW }).reserves.map(({ openMW }) => openMW);
}
