import { localClock, settle, settleByMonth } from "@penstock/market-data";
import { plantCycles } from "../plant/cycles.js";
import type { PlantSteps } from "../plant/replay.js";
import type { Trial } from "./trial.js";

/** What running the plant earned. Money is in the currency of the prices, settled to the cent. */
export interface PlantAccount {
  /** Sales less purchases, fuel and starts. */
  profit: number;
  /** Always 0, since air that is left at the end is not valued. */
  endValue: number;
  /** All the pressure that was released, over the cavern's range. */
  cycles: number;
  /** The profit of the ten best calendar days ÷ `profit`; above 1 if the rest lost money. Null without a profit. */
  bestTenDaysShare: number | null;
  /** Calendar months such as "2024-01", on the market's clock. */
  months: { month: string; profit: number }[];
  steps: PlantSteps;
}

export function accountFor({ problem, startMs, shown: { zone } }: Trial, steps: PlantSteps): PlantAccount {
  const { hours, price } = problem;
  const trades = { startMs, hours, price, powerMW: steps.powerMW, operatingCost: steps.operatingCost };
  const { profit } = settle(trades);
  const { day } = localClock(startMs, zone);
  const byDay = new Float64Array(day[day.length - 1] - day[0] + 1);
  steps.powerMW.forEach((power, t) => {
    byDay[day[t] - day[0]] += price[t] * power * hours[t] - steps.operatingCost[t];
  });
  const bestDays = byDay.sort().slice(-10);
  return {
    profit,
    endValue: 0,
    cycles: plantCycles(problem.plant.scenario, steps),
    bestTenDaysShare: profit > 0 ? bestDays.reduce((sum, earned) => sum + earned) / profit : null,
    months: settleByMonth(trades, zone).map(({ month, profit }) => ({ month, profit })),
    steps,
  };
}
