// Health starts at 1. Each year is run with the capacity that the store has at its start, and then
//
//   health −= calendarPerYear + lossAtCycleLife · Σ count · depth^depthExponent / cycleLife
//
// over that year's rainflow cycles, with depth as a share of the new store. A store that would start a year below
// endOfLife, or too small to keep to its limits, is renewed if `finance` gives a cost for that, and otherwise retires.
import { checkpoint, InfeasibleError, InputError, parseOptions, type RunControl } from "@penstock/numerics";
import { type Ageing, type AgeingOptions, ageingSchema } from "./ageing.js";
import { appraiseLife } from "./appraise-run.js";
import { type LifeYear, replacementCost } from "./cash-flows.js";
import { type FadedYear, FadedYears } from "./faded-years.js";
import { type CheckedInvestment, type Investment, investmentSchema } from "./investment.js";
import type { LifetimeAppraisal } from "./result.js";
import { checkRun, fullCycles, type StoreRun, withoutWear, yearlyCycles, yearTotals } from "./store-run.js";

/** Sums of yearly losses such as 0.01 miss a limit by rounding. */
const HEALTH_SLACK = 1e-12;

/** How to run a store at any health. */
export interface AgeingStore {
  /** The run of the same period with the capacity times `health`. It may throw an `InfeasibleError`. */
  runAt(health: number): StoreRun | Promise<StoreRun>;
  /** For slow runs: solve a few healths, and scale each year from the nearest two. */
  readonly interpolate?: boolean;
}

/** The appraisal of a store whose capacity fades. The runs' operating cost is taken as wear, and is not paid. */
export async function appraiseAgeing(
  investment: Investment & { ageing: AgeingOptions },
  store: AgeingStore,
  control: RunControl = {},
): Promise<LifetimeAppraisal> {
  const { ageing, ...checked } = parseOptions(investmentSchema.extend({ ageing: ageingSchema }), investment);
  if (typeof store?.runAt !== "function") throw new InputError("runAt must be a function from a health to a run.");
  const solve = async (health: number) => {
    const run = withoutWear(checkRun(await store.runAt(health)));
    const cycles = yearlyCycles(run, checked.energyMWh);
    const cycleLoss = (ageing.lossAtCycleLife * fullCycles(cycles, ageing.depthExponent)) / ageing.cycleLife;
    return { run, cycles, year: { ...yearTotals(run, cycles), cycleLoss } };
  };
  const asNew = await solve(1);
  const years = new FadedYears(asNew.year, async (health) => (await solve(health)).year);
  const yearAt = (health: number) =>
    store.interpolate ? years.scaledAt(health, ageing.endOfLife) : years.solvedAt(health);
  const { life, warnings } = await liveOut(checked, ageing, asNew.year, yearAt, control);
  const appraisal = appraiseLife(checked, asNew.run, asNew.cycles, life);
  return {
    ...appraisal,
    solvedHealths: years.healths,
    interpolated: years.interpolated,
    warnings: [...appraisal.warnings, ...warnings],
  };
}

async function liveOut(
  investment: CheckedInvestment,
  { calendarPerYear, endOfLife }: Ageing,
  asNew: FadedYear,
  yearAt: (health: number) => Promise<FadedYear | InfeasibleError>,
  control: RunControl,
): Promise<{ life: LifeYear[]; warnings: string[] }> {
  const { years, replacement, topUp } = investment.finance;
  const life = [{ ...asNew, health: 1, renewalCost: 0 }];
  const warnings: string[] = [];
  for (let age = 1; life.length < years; age++) {
    checkpoint(control, life.length / years);
    const last = life[life.length - 1];
    const health = Math.max(0, last.health - calendarPerYear - last.cycleLoss);
    const isDue = age === replacement?.everyYears;
    const isLow = topUp !== undefined && health < topUp.belowHealth - HEALTH_SLACK;
    const year = isDue || isLow || health < endOfLife - HEALTH_SLACK ? null : await yearAt(health);
    if (year instanceof InfeasibleError && warnings.length === 0) {
      warnings.push(
        `After year ${life.length}, at ${(100 * health).toFixed(1)}% of its first capacity, the store is too small for its duties and counts as worn out. ${year.message}`,
      );
    }
    if (year && !(year instanceof InfeasibleError)) {
      life.push({ ...year, health, renewalCost: 0 });
      continue;
    }
    if (topUp && !isDue && (isLow || !replacement)) {
      last.renewalCost = topUp.cost + topUp.costPerMWh * (1 - health) * investment.energyMWh;
    } else if (replacement) {
      last.renewalCost = replacementCost(investment);
      age = 0;
    } else break;
    life.push({ ...asNew, health: 1, renewalCost: 0 });
  }
  checkpoint(control, 1);
  return { life, warnings };
}
