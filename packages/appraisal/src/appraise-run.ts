import { parseOptions } from "@penstock/numerics";
import { returnsOf } from "./appraise-earnings.js";
import { cashFlowsOf, idleKeyWarnings, type LifeYear, revenueFactor, steadyLife } from "./cash-flows.js";
import { presentValue, yearsToRepay } from "./discounting.js";
import { type CheckedInvestment, type Investment, investmentSchema } from "./investment.js";
import { shortPeriodWarnings, sum } from "./per-year.js";
import type { LifetimeAppraisal } from "./result.js";
import { balancedProfit, calendarYears, profitSpread } from "./spread.js";
import { checkRun, type StoreRun, type YearlyCycles, yearlyCycles, yearTotals } from "./store-run.js";

const DEPTH_BINS = 10;
/** A part year that moves the annual profit by more than this share gets a warning. */
const SEASONAL_BIAS = 0.02;

/** The cash flows, returns and spread of profit of a store that never fades, if every year is like the given run. */
export function appraiseRun(investment: Investment, run: StoreRun): LifetimeAppraisal {
  const checked = parseOptions(investmentSchema, investment);
  const cycles = yearlyCycles(checkRun(run), checked.energyMWh);
  const appraisal = appraiseLife(checked, run, cycles, steadyLife(checked, yearTotals(run, cycles)));
  return { ...appraisal, warnings: [...appraisal.warnings, ...idleKeyWarnings(checked.finance)] };
}

/** `run` and `cycles` are the new store's. */
export function appraiseLife(
  investment: CheckedInvestment,
  run: StoreRun,
  cycles: YearlyCycles,
  life: readonly LifeYear[],
): LifetimeAppraisal {
  const { finance } = investment;
  const cashFlows = cashFlowsOf(finance, life);
  const returns = returnsOf(investment, cashFlows);
  const { annualProfit, capitalCost, netPresentValue } = returns;
  const worth = (of: (yearsGone: number) => number): number =>
    presentValue(
      life.map((_, yearsGone) => of(yearsGone)),
      finance.discountRate,
    );
  const costs = worth(
    (y) => cashFlows[y].profit - cashFlows[y].cashFlow + life[y].runningCost * revenueFactor(finance, y),
  );
  const deliveredMWh = worth((y) => life[y].deliveredMWh);
  const spread = profitSpread(run, finance.seed);
  const worthOfUnitProfit = worth((y) =>
    annualProfit > 0 ? cashFlows[y].profit / annualProfit : revenueFactor(finance, y),
  );
  const flows = cashFlows.map(({ cashFlow }) => cashFlow);
  return {
    basis: run.basis,
    ...returns,
    discountedPaybackYears: yearsToRepay(capitalCost, flows, finance.discountRate),
    levelisedCostPerMWh: deliveredMWh > 0 ? (capitalCost + costs) / deliveredMWh : null,
    cashFlows,
    spread,
    netPresentValueAtP90: spread && netPresentValue + (spread.p90 - annualProfit) * worthOfUnitProfit,
    calendarYears: calendarYears(run),
    cycleDepths: depthHistogram(cycles),
    solvedHealths: [1],
    interpolated: false,
    warnings: [...shortPeriodWarnings(sum(run.steps.hours)), ...seasonWarnings(annualProfit, balancedProfit(run))],
  };
}

function seasonWarnings(annualProfit: number, balanced: number): string[] {
  if (Math.abs(annualProfit - balanced) <= SEASONAL_BIAS * Math.abs(balanced)) return [];
  return [
    `The data hold some seasons more often than others. The cash flows take ${+annualProfit.toPrecision(4)} a year, and the spread, which counts each season once, ${+balanced.toPrecision(4)}. Use whole years.`,
  ];
}

function depthHistogram(cycles: YearlyCycles): LifetimeAppraisal["cycleDepths"] {
  const bins = Array.from({ length: DEPTH_BINS }, (_, i) => ({
    from: i / DEPTH_BINS,
    to: (i + 1) / DEPTH_BINS,
    count: 0,
  }));
  for (const { depth, count } of cycles)
    bins[Math.min(DEPTH_BINS, Math.ceil(depth * DEPTH_BINS - 1e-9)) - 1].count += count;
  return bins;
}
