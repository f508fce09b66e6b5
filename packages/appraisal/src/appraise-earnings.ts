import { parseOptions } from "@penstock/numerics";
import * as z from "zod";
import { type CashFlow, cashFlowsOf, idleKeyWarnings, steadyLife } from "./cash-flows.js";
import { presentValue, rateOfReturn, yearsToRepay } from "./discounting.js";
import { type CheckedInvestment, capitalCostOf, type Investment, investmentSchema } from "./investment.js";
import { perYear, shortPeriodWarnings } from "./per-year.js";
import type { AppraisalResult } from "./result.js";

/** A profit, and where it came from. */
export interface Earnings {
  /** In the currency of the prices. */
  profit: number;
  /** The length of the period in which it was earned. */
  hours: number;
  /** Which profit this is, in words, such as "perfect foresight" or "the adaptive policy". */
  basis: string;
}

/**
 * Net present value, internal rate of return and payback from a profit alone, for a store that never fades.
 *
 * @example
 * const earnings = { profit: 50, hours: 8760, basis: "a guess" };
 * appraiseEarnings({ energyMWh: 2, powerMW: 1, finance: { capitalCost: 100 } }, earnings).paybackYears // 2
 */
export function appraiseEarnings(investment: Investment, earnings: Earnings): AppraisalResult {
  const checked = parseOptions(investmentSchema, investment);
  const { profit, hours, basis } = parseOptions(
    z.object({ profit: z.number().min(-1e100).max(1e100), hours: z.number().min(1e-6), basis: z.string() }),
    earnings,
  );
  const life = steadyLife(checked, { profit: perYear(profit, hours), runningCost: 0, deliveredMWh: 0, cycles: 0 });
  return {
    basis,
    ...returnsOf(checked, cashFlowsOf(checked.finance, life)),
    warnings: [...shortPeriodWarnings(hours), ...idleKeyWarnings(checked.finance)],
  };
}

export function returnsOf(
  investment: CheckedInvestment,
  cashFlows: readonly CashFlow[],
): Omit<AppraisalResult, "basis" | "warnings"> {
  const { years, discountRate } = investment.finance;
  const capitalCost = capitalCostOf(investment);
  const flows = cashFlows.map(({ cashFlow }) => cashFlow);
  const isLevel = flows.length === years && flows.every((flow) => flow === flows[0]);
  const levelPayback = flows[0] > 0 && capitalCost / flows[0] < Infinity ? capitalCost / flows[0] : null;
  const [{ profit, yearlyCost }] = cashFlows;
  return {
    annualProfit: profit,
    annualCashFlow: profit - yearlyCost,
    capitalCost,
    netPresentValue: presentValue(flows, discountRate) - capitalCost,
    internalRateOfReturn: rateOfReturn(capitalCost, flows),
    paybackYears: isLevel ? levelPayback : yearsToRepay(capitalCost, flows, 0),
  };
}
