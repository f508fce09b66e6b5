import { checkSeries } from "@penstock/numerics";
import type { Trades } from "./settle.js";

/**
 * The energy that a plan sells and buys.
 *
 * @example tradedEnergy({ hours: [0.5, 1], powerMW: [-2, 0.9] }) // { soldMWh: 0.9, boughtMWh: 1 }
 */
export function tradedEnergy(trades: Pick<Trades, "hours" | "powerMW">): {
  soldMWh: number;
  boughtMWh: number;
} {
  const { hours, powerMW } = trades ?? {};
  const count = checkSeries({ hours, powerMW });
  let [soldMWh, boughtMWh] = [0, 0];
  for (let t = 0; t < count; t++) {
    if (powerMW[t] > 0) soldMWh += powerMW[t] * hours[t];
    else boughtMWh -= powerMW[t] * hours[t];
  }
  return { soldMWh, boughtMWh };
}
