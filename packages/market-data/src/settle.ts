// Money is the exact decimal sum over the steps, rounded once to cents. A compensated floating-point sum with an error
// bound nearly always proves which cent that is; decimal.js decides the totals that lie too near half a cent to tell.
import { checkSeries, InputError, type PriceSeries } from "@penstock/numerics";
import { Decimal } from "decimal.js";
import { HOUR_MS } from "./time/calendar.js";
import { localClock } from "./time/local-clock.js";

/** A plan and the prices it meets. */
export interface Trades extends PriceSeries {
  /** Power at the grid connection in each step, in MW. Positive is discharge, and is sold. */
  readonly powerMW: ArrayLike<number>;
  /** Money spent in each step on wear, fuel or starts. */
  readonly operatingCost?: ArrayLike<number>;
}

/** Totals in the price's currency. Each is rounded on its own, so `profit` may be a cent from the others' balance. */
export interface Settlement {
  /** Earned while discharging. */
  revenue: number;
  /** Paid while charging. Negative prices lower it. */
  purchases: number;
  operatingCost: number;
  /** Revenue − purchases − operating cost. */
  profit: number;
}

/** The totals of one calendar month. */
export interface MonthlySettlement extends Settlement {
  /** Such as "2024-01". */
  month: string;
}

/** Indices of the three sums. */
const [REVENUE, PURCHASES, COST] = [0, 1, 2];

/**
 * Settles a plan: Σ price × power × hours, summed exactly and rounded once to cents, halves away from zero.
 * Each number counts as the decimal that it prints as, and a step of 1/12 hour as exactly five minutes.
 *
 * @example settle({ price: [10, 50], hours: [1, 1], powerMW: [-1, 0.9] }).profit // 35
 */
export function settle(trades: Trades): Settlement {
  return settleSteps(trades, 0, checkTrades(trades));
}

/** Settles each calendar month of an IANA zone on its own. A step belongs to the month in which it starts. */
export function settleByMonth(
  trades: Trades & { readonly startMs: ArrayLike<number> },
  zone: string,
): MonthlySettlement[] {
  const count = checkTrades(trades);
  const { startMs } = trades;
  checkSeries({ price: trades.price, startMs });
  const { month, year } = localClock(startMs, zone);
  const months: MonthlySettlement[] = [];
  for (let from = 0, to = 1; to <= count; to++) {
    if (startMs[to] < startMs[to - 1]) throw new InputError(`startMs[${to}] goes back in time; sort the steps.`);
    if (month[to] === month[from] && year[to] === year[from]) continue;
    months.push({ month: `${year[from]}-${String(month[from]).padStart(2, "0")}`, ...settleSteps(trades, from, to) });
    from = to;
  }
  return months;
}

/** Checks a plan's columns, with any others that run beside them, and returns their length. */
export function checkTrades(trades: Trades, others: Record<string, ArrayLike<number>> = {}): number {
  const { price, hours, powerMW, operatingCost }: Partial<Trades> = trades ?? {};
  return checkSeries({ price, hours, powerMW, ...(operatingCost !== undefined && { operatingCost }), ...others });
}

function settleSteps(trades: Trades, from: number, to: number): Settlement {
  return provenCents(trades, from, to) ?? decimalCents(trades, from, to);
}

function provenCents(
  { price, hours, powerMW, operatingCost }: Trades,
  from: number,
  to: number,
): Settlement | undefined {
  const sums = new Float64Array(3);
  const lost = new Float64Array(3);
  let size = 0;
  const add = (account: number, term: number): void => {
    const sum = sums[account] + term;
    const part = sum - sums[account];
    lost[account] += sums[account] - (sum - part) + (term - part);
    sums[account] = sum;
    size += Math.abs(term);
  };
  for (let t = from; t < to; t++) {
    if (powerMW[t] !== 0) add(powerMW[t] > 0 ? REVENUE : PURCHASES, price[t] * Math.abs(powerMW[t]) * hours[t]);
    if (operatingCost?.[t]) add(COST, operatingCost[t]);
  }
  const [revenue, purchases, cost] = sums.map((sum, account) => sum + lost[account]);
  // Three inputs, two products, the sum, the balance and the scaling each err by at most half an epsilon of `size`.
  const doubtCents = 100 * 8 * Number.EPSILON * size;
  const cents = [revenue, purchases, cost, revenue - purchases - cost].map((total) => 100 * total);
  if (!cents.every((total) => Math.abs(total - Math.round(total)) < 0.5 - doubtCents)) return undefined;
  return toSettlement(cents.map((total) => Math.round(total) / 100));
}

function decimalCents({ price, hours, powerMW, operatingCost }: Trades, from: number, to: number): Settlement {
  // Enough digits for any sum of products of three doubles. Sums are in money × ms per hour, so that none divides.
  const Exact = Decimal.clone({ defaults: true, precision: 2100 });
  const sums = [new Exact(0), new Exact(0), new Exact(0)];
  for (let t = from; t < to; t++) {
    if (operatingCost?.[t]) sums[COST] = sums[COST].plus(Exact.mul(operatingCost[t], HOUR_MS));
    if (powerMW[t] === 0) continue;
    const wholeMs = Math.round(hours[t] * HOUR_MS);
    const stepMs = wholeMs / HOUR_MS === hours[t] ? wholeMs : Exact.mul(hours[t], HOUR_MS);
    const account = powerMW[t] > 0 ? REVENUE : PURCHASES;
    sums[account] = sums[account].plus(Exact.mul(price[t], Math.abs(powerMW[t])).times(stepMs));
  }
  const totals = [...sums, sums[REVENUE].minus(sums[PURCHASES]).minus(sums[COST])];
  return toSettlement(totals.map((total) => total.div(HOUR_MS).toDecimalPlaces(2, Decimal.ROUND_HALF_UP).toNumber()));
}

function toSettlement(totals: number[]): Settlement {
  // Adding zero turns −0 into 0.
  const [revenue, purchases, operatingCost, profit] = totals.map((total) => total + 0);
  return { revenue, purchases, operatingCost, profit };
}
