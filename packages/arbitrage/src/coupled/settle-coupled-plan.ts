// What any plan comes to: profit = billWithout − bill + reserves' revenue + called energy − wear.
import type { Problem } from "../problem/problem.js";
import { type SettledPlan, settlePlan } from "../problem/settle-plan.js";
import type { CyclesUsed, MonthlyPeak, ReserveAccount, WarrantyAccount } from "./accounts.js";
import { deliveredMWh, type Operation } from "./called.js";
import { coupledReadings, coupledReadingsWithout } from "./coupled-meter.js";
import { type Cap, type Coupling, type Reserve, sumOver } from "./coupling.js";

/** Each addition is there only if the store has its key. */
export interface SettledCoupledPlan extends SettledPlan {
  reserves?: ReserveAccount[];
  warranty?: WarrantyAccount;
  peaks?: MonthlyPeak[];
}

/** Settles a store's power and reserves, with the curtailment that is best for them. */
export function settleCoupledPlan(problem: Problem, coupling: Coupling, operation: Operation): SettledCoupledPlan {
  const { wearCostPerMWh, dischargeEfficiency, energyMWh, minMWh } = problem.battery;
  const { days, years, months } = coupling;
  const whole = { from: 0, to: problem.hours.length };
  const delivered = deliveredMWh(problem, coupling, operation);
  const operatingCost = delivered.map((energy) => wearCostPerMWh * energy);
  const inCycles = (takenMWh: number): number => takenMWh && takenMWh / (energyMWh - minMWh);
  const used = (cap: Cap): CyclesUsed => ({
    firstStep: cap.from,
    cycles: inCycles(sumOver(cap, (t) => delivered[t]) / dischargeEfficiency),
    allowed: inCycles(cap.mostMWh),
  });

  const meter = coupledReadings(problem, coupling, operation);
  const without = coupledReadingsWithout(problem, coupling);
  const { bill, ...totals } = meter.totals;
  const billWithout = without.totals.bill;
  const reserves = coupling.reserves.map((reserve, k) => reserveAccount(problem, reserve, operation.heldMW[k]));
  const earned = reserves.reduce(
    (sum, { revenue, calledRevenue }) => sum + revenue + calledRevenue,
    billWithout - bill,
  );
  const isMetered = settlePlan(problem, operation.powerMW).site !== undefined;
  const peaks = months.map(({ from }, m) => ({
    firstStep: from,
    importMW: meter.peaksMW[m],
    importWithoutMW: without.peaksMW[m],
  }));
  return {
    profit: earned - sumOver(whole, (t) => operatingCost[t]),
    cycles: inCycles(sumOver(whole, (t) => delivered[t]) / dischargeEfficiency),
    ...(isMetered && { site: { bill, billWithout, ...totals } }),
    ...(reserves.length > 0 && { reserves }),
    ...(days.length + years.length > 0 && { warranty: { days: days.map(used), years: years.map(used) } }),
    ...(peaks.length > 0 && { peaks }),
    steps: { operatingCost, ...(isMetered && { ...meter.steps, gridWithoutMW: without.steps.gridMW }) },
  };
}

function reserveAccount(problem: Problem, reserve: Reserve, heldMW: Float64Array): ReserveAccount {
  const { name, up, down, calledShare, price } = reserve;
  const paidAt = (prices: Float64Array): number =>
    heldMW.reduce((sum, held, t) => sum + held * problem.hours[t] * prices[t], 0);
  const calledRevenue = (Number(up) - Number(down)) * calledShare * paidAt(problem.price) || 0;
  return { name, revenue: paidAt(price), calledRevenue, steps: { heldMW, price } };
}
