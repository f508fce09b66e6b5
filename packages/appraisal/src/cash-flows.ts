import type { Finance } from "./finance.js";
import type { CheckedInvestment } from "./investment.js";
import type { YearTotals } from "./store-run.js";

/** One year of a store's life, in the money of that year. */
export interface CashFlow {
  /** From 1. */
  year: number;
  /** Capacity at the start of the year, as a share of the new store's. */
  health: number;
  /** Full cycles of the new store: Σ count · depth, by rainflow. */
  cycles: number;
  deliveredMWh: number;
  profit: number;
  yearlyCost: number;
  /** Paid at the end of the year, for a replacement or top-up before the next. */
  renewalCost: number;
  salvageValue: number;
  /** `profit − yearlyCost − renewalCost + salvageValue`. */
  cashFlow: number;
}

/** One year of a store's life, in the money of the first. */
export interface LifeYear extends YearTotals {
  health: number;
  renewalCost: number;
}

export function revenueFactor({ revenueChangePerYear = 0 }: Finance, yearsGone: number): number {
  return (1 + revenueChangePerYear) ** yearsGone;
}

export function cashFlowsOf(finance: Finance, life: readonly LifeYear[]): CashFlow[] {
  return life.map(({ health, cycles, deliveredMWh, ...first }, yearsGone) => {
    const inflation = (1 + (finance.costInflationPerYear ?? 0)) ** yearsGone;
    const profit = first.profit * revenueFactor(finance, yearsGone);
    const yearlyCost = finance.yearlyCost * inflation;
    const renewalCost = first.renewalCost * inflation;
    const salvageValue = yearsGone === life.length - 1 ? (finance.salvageValue ?? 0) : 0;
    const cashFlow = profit - yearlyCost - renewalCost + salvageValue;
    return {
      year: yearsGone + 1,
      health,
      cycles,
      deliveredMWh,
      profit,
      yearlyCost,
      renewalCost,
      salvageValue,
      cashFlow,
    };
  });
}

export function replacementCost({ finance: { replacement }, energyMWh }: CheckedInvestment): number {
  return replacement ? replacement.cost + replacement.costPerMWh * energyMWh : 0;
}

/** The life of a store that never fades, and is replaced only by the calendar. */
export function steadyLife(investment: CheckedInvestment, totals: YearTotals): LifeYear[] {
  const { years, replacement } = investment.finance;
  return Array.from({ length: years }, (_, yearsGone) => {
    const isDue = yearsGone + 1 < years && (yearsGone + 1) % (replacement?.everyYears ?? Infinity) === 0;
    return { ...totals, health: 1, renewalCost: isDue ? replacementCost(investment) : 0 };
  });
}

export function idleKeyWarnings({ topUp, replacement }: Finance): string[] {
  return [
    ...(topUp ? ["finance.topUp is never needed, because the store does not age."] : []),
    ...(replacement && !replacement.everyYears
      ? ["finance.replacement is never needed, because the store does not age. Give it everyYears."]
      : []),
  ];
}
