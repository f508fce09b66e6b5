import { checkTrades, type Trades } from "./settle.js";

/**
 * A plan's profit so far, from 0 at its start to the end of each step. Unlike `settle`, it does not round to cents.
 * Steps that carry their own `profit`, as those of a site's backtest do, are taken at that.
 *
 * @example cumulativeProfit({ price: [10, 50], hours: [1, 1], powerMW: [-1, 0.9] }) // [0, -10, 35]
 */
export function cumulativeProfit(trades: Trades & { readonly profit?: ArrayLike<number> }): Float64Array {
  const { price, hours, powerMW, operatingCost, profit } = trades ?? {};
  const count = checkTrades(trades, profit && { profit });
  const totals = new Float64Array(count + 1);
  for (let t = 0; t < count; t++) {
    totals[t + 1] = totals[t] + (profit?.[t] ?? price[t] * powerMW[t] * hours[t] - (operatingCost?.[t] ?? 0));
  }
  return totals;
}
