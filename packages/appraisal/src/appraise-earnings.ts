// The capital cost C is paid at the start, and the same cash flow F arrives at the end of each of n years:
//
//   NPV(r) = −C + F · (1 − (1 + r)^−n) / r.
//
// With F > 0 this falls steadily in r, so the internal rate of return is its one root.
import { findRoot, parseOptions } from "@penstock/numerics";
import * as z from "zod";
import { type Investment, investmentSchema } from "./investment.js";

/** A profit, and where it came from. */
export interface Earnings {
  /** In the currency of the prices. */
  profit: number;
  /** The length of the period in which it was earned. */
  hours: number;
  /** Which profit this is, in words, such as "perfect foresight" or "the adaptive policy". */
  basis: string;
}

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
  /** Per year, as a share. Null if the cash flow is not positive or the store costs nothing. */
  internalRateOfReturn: number | null;
  /** Capital cost ÷ cash flow, undiscounted. Null if the cash flow is not positive; it may exceed the store's life. */
  paybackYears: number | null;
  warnings: string[];
}

const HOURS_PER_YEAR = 8760;
const HOURS_PER_LEAP_YEAR = 8784;
/** A calendar year may gain or lose an hour to a change of the clocks. */
const CLOCK_SLACK_HOURS = 1.001;

/**
 * Net present value, internal rate of return and payback of a store with a `finance` key, supposing that every year of
 * its life earns as the given period did.
 *
 * @example
 * const earnings = { profit: 50, hours: 8760, basis: "a guess" };
 * appraiseEarnings({ energyMWh: 2, powerMW: 1, finance: { capitalCost: 100 } }, earnings).paybackYears // 2
 */
export function appraiseEarnings(investment: Investment, earnings: Earnings): AppraisalResult {
  const { finance, energyMWh, powerMW } = parseOptions(investmentSchema, investment);
  const { profit, hours, basis } = parseOptions(
    z.object({ profit: z.number().min(-1e100).max(1e100), hours: z.number().min(1e-6), basis: z.string() }),
    earnings,
  );
  const capitalCost = finance.capitalCost + finance.capitalCostPerMWh * energyMWh + finance.capitalCostPerMW * powerMW;
  const isOneYear = [HOURS_PER_YEAR, HOURS_PER_LEAP_YEAR].some((year) => Math.abs(hours - year) < 1e-3);
  const annualProfit = isOneYear ? profit : (profit * HOURS_PER_YEAR) / hours;
  const annualCashFlow = annualProfit - finance.yearlyCost;
  const paybackYears = annualCashFlow > 0 ? capitalCost / annualCashFlow : Infinity;
  const paysBack = Number.isFinite(paybackYears);
  return {
    basis,
    annualProfit,
    annualCashFlow,
    capitalCost,
    netPresentValue: annualCashFlow * annuity(Math.log1p(finance.discountRate), finance.years) - capitalCost,
    internalRateOfReturn: paysBack && paybackYears > 1e-100 ? rateOfReturn(paybackYears, finance.years) : null,
    paybackYears: paysBack ? paybackYears : null,
    warnings: hours < HOURS_PER_YEAR - CLOCK_SLACK_HOURS ? [shortPeriodWarning(hours)] : [],
  };
}

/** The present value of 1 a year, at the continuous rate ln(1 + r). */
function annuity(rate: number, years: number): number {
  return rate === 0 ? years : -Math.expm1(-rate * years) / Math.expm1(rate);
}

function rateOfReturn(paybackYears: number, years: number): number {
  const reach = 1 + Math.abs(Math.log(paybackYears)) + Math.log(years);
  return Math.expm1(findRoot((rate) => annuity(rate, years) - paybackYears, -reach, reach));
}

function shortPeriodWarning(hours: number): string {
  const span = hours < 48 ? `${+hours.toPrecision(3)} h` : `${Math.floor(hours / 24 + 0.05)} days`;
  return `The appraisal scales ${span} of profit up to a year. Profit varies with the season, so use a year or more.`;
}
