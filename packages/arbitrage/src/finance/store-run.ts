import type { StoreRun } from "@penstock/appraisal";
import { checkSeries } from "@penstock/numerics";
import { calledMWh } from "../coupled/called.js";
import { resolveCoupling } from "../coupled/resolve-coupling.js";
import { bestGridMW, gridCash } from "../problem/meter.js";
import type { Problem } from "../problem/problem.js";
import { meterReadingsWithout, type SiteSteps } from "../problem/settle-plan.js";
import { addPeakSavings } from "./peak-savings.js";

/** What an appraisal reads of a schedule or of a policy's account. */
export interface SettledRun {
  readonly profit: number;
  readonly steps: Partial<SiteSteps> & { powerMW: Float64Array; levelMWh: Float64Array; operatingCost: Float64Array };
  readonly reserves?: readonly { steps: { heldMW: Float64Array } }[];
}

/** A step's income is what the store changes at the meter, so a site's own energy costs what it would have fetched. */
export function storeRun(problem: Problem, { profit, steps, reserves }: SettledRun, basis: string): StoreRun {
  const { hours, price, startMs, zone, startMWh } = problem;
  const { powerMW, levelMWh, operatingCost, gridMW } = steps ?? {};
  checkSeries({ hours, powerMW });
  const withoutMW = meterReadingsWithout(problem).steps.gridMW;
  const income = new Float64Array(hours.length);
  let [chargingCost, deliveredMWh] = [0, 0];
  for (let t = 0; t < hours.length; t++) {
    income[t] =
      gridCash(problem, t, gridMW?.[t] ?? bestGridMW(problem, t, powerMW[t])) - gridCash(problem, t, withoutMW[t]);
    if (powerMW[t] < 0) chargingCost -= income[t];
    else deliveredMWh += powerMW[t] * hours[t];
  }
  if (reserves) {
    const coupling = resolveCoupling(problem.battery, problem);
    const heldMW = reserves.map((reserve) => reserve.steps.heldMW);
    for (let t = 0; t < hours.length; t++) {
      const { up, down } = calledMWh(coupling, heldMW, t, hours[t]);
      income[t] += (up - down) * price[t];
      for (const [k, reserve] of coupling.reserves.entries()) income[t] += heldMW[k][t] * hours[t] * reserve.price[t];
      chargingCost += down * price[t];
      deliveredMWh += up;
    }
  }
  const outside = gridMW ? addPeakSavings(problem, gridMW, steps.gridWithoutMW ?? withoutMW, income) : 0;
  return {
    basis,
    profit: profit - outside,
    chargingCost,
    deliveredMWh,
    startMWh,
    zone,
    steps: { hours, startMs, levelMWh, income, operatingCost },
  };
}
