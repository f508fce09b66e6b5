import { localClock, settle, settleByMonth } from "@penstock/market-data";
import type { StoreSteps } from "./run-policy.js";
import type { Trial } from "./trial.js";

/** What running the store earned. Money is in the currency of the prices, settled to the cent. */
export interface StoreAccount {
  /** Sales less purchases and wear. */
  profit: number;
  /** What `end: {valuePerMWh}` gives for the final level, and otherwise 0. */
  endValue: number;
  /** The energy that discharging took from the store, in units of its usable capacity. */
  cycles: number;
  /** The profit of the ten best calendar days ÷ `profit`; above 1 if the rest lost money. Null without a profit. */
  bestTenDaysShare: number | null;
  /** Calendar months such as "2024-01", on the market's clock. */
  months: { month: string; profit: number }[];
  steps: StoreSteps;
}

export function accountFor({ battery, market }: Trial, { powerMW, levelMWh, operatingCost }: StoreSteps): StoreAccount {
  const { startMs, hours, price, zone = "UTC" } = market;
  const trades = { startMs, hours, price, powerMW, operatingCost };
  const { profit } = settle(trades);
  const { day } = localClock(startMs, zone);
  const byDay = new Map<number, number>();
  let deliveredMWh = 0;
  powerMW.forEach((power, t) => {
    byDay.set(day[t], (byDay.get(day[t]) ?? 0) + price[t] * power * hours[t] - operatingCost[t]);
    deliveredMWh += Math.max(power, 0) * hours[t];
  });
  const bestDays = Float64Array.from(byDay.values()).sort().slice(-10);
  const { end } = battery;
  return {
    profit,
    endValue: typeof end === "object" && "valuePerMWh" in end ? end.valuePerMWh * levelMWh[levelMWh.length - 1] : 0,
    cycles: deliveredMWh && deliveredMWh / battery.dischargeEfficiency / (battery.energyMWh - battery.minMWh),
    bestTenDaysShare: profit > 0 ? bestDays.reduce((sum, earned) => sum + earned) / profit : null,
    months: settleByMonth(trades, zone).map(({ month, profit }) => ({ month, profit })),
    steps: { powerMW, levelMWh, operatingCost },
  };
}
