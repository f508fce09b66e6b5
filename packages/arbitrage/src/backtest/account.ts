import { localClock, settle, settleByMonth } from "@penstock/market-data";
import type { MonthlyPeak, ReserveAccount, WarrantyAccount } from "../coupled/accounts.js";
import { calledMWh } from "../coupled/called.js";
import { coupledReadingsWithout } from "../coupled/coupled-meter.js";
import { runsOf, sumOver } from "../coupled/coupling.js";
import { type SettledCoupledPlan, settleCoupledPlan } from "../coupled/settle-coupled-plan.js";
import { gridCash } from "../problem/meter.js";
import type { SiteAccount, SiteSteps } from "../problem/settle-plan.js";
import { furtherKey } from "../trading/store-series.js";
import type { Run } from "./run-trader.js";
import type { Trial } from "./trial.js";

/** What a store did in each step. */
export interface StoreSteps {
  /** At the grid connection. Positive is discharge. */
  powerMW: Float64Array;
  /** At the end of the step. */
  levelMWh: Float64Array;
  /** The cost of wear. */
  operatingCost: Float64Array;
}

/** With a site or a tariff, also what the meter showed. */
export interface StoreSteps extends Partial<SiteSteps> {
  /** For a store with more than the market's price to heed: the step's profit. A month's last step bears its peak. */
  profit?: Float64Array;
}

/** What running the store earned. Money is in the currency of the prices, settled to the cent. */
export interface StoreAccount {
  /** Sales less purchases and wear. At a site, the fall in its bill less wear. */
  profit: number;
  /** What `end: {valuePerMWh}` gives for the final level, and otherwise 0. */
  endValue: number;
  /** The energy that discharging took from the store, in units of its usable capacity. */
  cycles: number;
  /** The profit of the ten best calendar days ÷ `profit`; above 1 if the rest lost money. Null without a profit. */
  bestTenDaysShare: number | null;
  /** Calendar months such as "2024-01", on the market's clock. */
  months: { month: string; profit: number }[];
  /** Each of these is there if the store has its key, as in a schedule. */
  site?: SiteAccount;
  reserves?: ReserveAccount[];
  warranty?: WarrantyAccount;
  peaks?: MonthlyPeak[];
  steps: StoreSteps;
}

export function accountFor(trial: Trial, run: Run): StoreAccount {
  const { problem, coupling } = trial;
  const { battery, startMs, hours, price, zone } = problem;
  const { powerMW, levelMWh } = run;
  const settled = settleCoupledPlan(problem, coupling, run);
  const { operatingCost } = settled.steps;
  const gains = furtherKey(battery) ? stepProfits(trial, run, settled) : undefined;
  // Settlement sums decimal money, so a gain enters it as a negative cost.
  const trades = gains
    ? { startMs, hours, price, powerMW: new Float64Array(hours.length), operatingCost: gains.map((gain) => -gain) }
    : { startMs, hours, price, powerMW, operatingCost };
  const { profit } = settle(trades);
  const { day } = localClock(startMs, zone);
  const days = runsOf(hours.length, (t) => day[t]).map((span) =>
    sumOver(span, (t) => price[t] * trades.powerMW[t] * hours[t] - trades.operatingCost[t]),
  );
  const bestDays = Float64Array.from(days).sort().slice(-10);
  const { end } = battery;
  const { profit: _, cycles, steps, ...further } = settled;
  return {
    profit,
    endValue: typeof end === "object" && "valuePerMWh" in end ? end.valuePerMWh * levelMWh[levelMWh.length - 1] : 0,
    cycles,
    bestTenDaysShare: profit > 0 ? bestDays.reduce((sum, earned) => sum + earned) / profit : null,
    months: settleByMonth(trades, zone).map(({ month, profit }) => ({ month, profit })),
    ...further,
    steps: { powerMW, levelMWh, ...steps, ...(gains && { profit: gains }) },
  };
}

function stepProfits({ problem, coupling }: Trial, run: Run, { steps, peaks = [] }: SettledCoupledPlan): Float64Array {
  const without = coupledReadingsWithout(problem, coupling).steps.gridMW;
  const { gridMW = run.powerMW, operatingCost } = steps;
  const gains = problem.hours.map((hours, t) => {
    const { up, down } = calledMWh(coupling, run.heldMW, t, hours);
    const standing = coupling.reserves.reduce((sum, { price }, k) => sum + price[t] * run.heldMW[k][t] * hours, 0);
    const saved = gridCash(problem, t, gridMW[t]) - gridCash(problem, t, without[t]);
    return saved + standing + problem.price[t] * (up - down) - operatingCost[t];
  });
  peaks.forEach(({ importMW, importWithoutMW }, m) => {
    gains[coupling.months[m].to - 1] += coupling.peakPerMW * (importWithoutMW - importMW);
  });
  return gains;
}
