import type { CashFlow } from "./cash-flows.js";
import type { CalendarYear, ProfitSpread } from "./spread.js";

/** Whether a store pays for itself. Money is in the currency of the prices, before tax. */
export interface AppraisalResult {
  /** Which profit was used. */
  basis: string;
  /** That profit, scaled to a year of 365 days, or to 366 where the period is one whole leap year. */
  annualProfit: number;
  /** `annualProfit` less the yearly cost. */
  annualCashFlow: number;
  /** The fixed and the size-dependent capital costs together. */
  capitalCost: number;
  netPresentValue: number;
  /** Per year, as a share: the highest rate at which the net present value is zero. Null if there is none. */
  internalRateOfReturn: number | null;
  /** Undiscounted. Null if the capital is never repaid. Where all years are alike, it may exceed the store's life. */
  paybackYears: number | null;
  warnings: string[];
}

/** An appraisal year by year. `annualProfit` and `annualCashFlow` are those of the new store. */
export interface LifetimeAppraisal extends AppraisalResult {
  /** Null if the capital is not repaid within the store's life. */
  discountedPaybackYears: number | null;
  /** All discounted costs, charging included, less salvage ÷ discounted energy delivered. Null if none is. */
  levelisedCostPerMWh: number | null;
  cashFlows: CashFlow[];
  /** Null for under a year of data. */
  spread: ProfitSpread | null;
  /** If every year is as poor as `spread.p90`. */
  netPresentValueAtP90: number | null;
  /** What the new store earned in each calendar year of the data. */
  calendarYears: CalendarYear[];
  /** The new store's rainflow cycles in a year, by their depth as a share of its capacity. */
  cycleDepths: { from: number; to: number; count: number }[];
  /** The healths at which the store was solved, from 1 down. */
  solvedHealths: number[];
  /** Whether some year's figures were scaled from those at other healths. */
  interpolated: boolean;
}
