// What any plan comes to: bill = −Σ cash, and profit = billWithout − bill − wear.
import { bestGridMW, curtailedMW, gridCash } from "./meter.js";
import type { Problem } from "./problem.js";

/** A site's totals over the run. Money is in the currency of the prices. */
export interface SiteAccount {
  /** What imports cost, less what exports earn. */
  bill: number;
  /** The bill of the same site with no store and no import limit, curtailing as well as it can. */
  billWithout: number;
  importMWh: number;
  exportMWh: number;
  curtailedMWh: number;
  /** One less imports as a share of the load, and at least 0. Null without a load. */
  selfSufficiency: number | null;
  peakImportMW: number;
}

/** A site's part of a result's `steps`. */
export interface SiteSteps {
  loadMW: Float64Array;
  /** Before curtailment. */
  generationMW: Float64Array;
  curtailedMW: Float64Array;
  /** Positive is export. */
  gridMW: Float64Array;
  /** The same with no store. */
  gridWithoutMW?: Float64Array;
  importPrice: Float64Array;
  exportPrice: Float64Array;
}

export interface SettledPlan {
  profit: number;
  cycles: number;
  /** With a site, a tariff or a price impact, as are the site's steps. */
  site?: SiteAccount;
  steps: { operatingCost: Float64Array } & Partial<SiteSteps>;
}

/** Settles the store's power in each step, with the curtailment that is best for it. */
export function settlePlan(problem: Problem, powerMW: Float64Array): SettledPlan {
  const { battery, hours, price } = problem;
  const operatingCost = new Float64Array(hours.length);
  const { wearCostPerMWh } = battery;
  let sales = 0;
  let deliveredMWh = 0;
  for (let t = 0; t < hours.length; t++) {
    const energyMWh = powerMW[t] * hours[t];
    sales += price[t] * energyMWh;
    if (energyMWh <= 0) continue;
    operatingCost[t] = wearCostPerMWh * energyMWh;
    deliveredMWh += energyMWh;
  }
  const wear = wearCostPerMWh * deliveredMWh;
  const cycles = deliveredMWh && deliveredMWh / battery.dischargeEfficiency / (battery.energyMWh - battery.minMWh);
  if (!battery.site && !battery.tariff && !battery.priceImpactPerMW) {
    return { profit: sales - wear, cycles, steps: { operatingCost } };
  }

  const { totals, steps } = meterReadings(problem, powerMW);
  const { bill, ...rest } = totals;
  const without = meterReadingsWithout(problem);
  const billWithout = without.totals.bill;
  const site = { bill, billWithout, ...rest };
  return {
    profit: billWithout - bill - wear,
    cycles,
    site,
    steps: { operatingCost, ...steps, gridWithoutMW: without.steps.gridMW },
  };
}

export function selfSufficiency(importMWh: number, loadMWh: number): number | null {
  return loadMWh > 0 ? Math.max(1 - importMWh / loadMWh, 0) : null;
}

export interface MeterReadings {
  totals: Omit<SiteAccount, "billWithout">;
  steps: SiteSteps;
}

/** What the meter would show with no store and no import limit. */
export function meterReadingsWithout(problem: Problem): MeterReadings {
  const count = problem.hours.length;
  return meterReadings({ ...problem, importLimitMW: new Float64Array(count).fill(Infinity) }, new Float64Array(count));
}

export function meterReadings(problem: Problem, powerMW: Float64Array): MeterReadings {
  const { hours, loadMW, generationMW, importPrice, exportPrice } = problem;
  const [gridMW, cutMW] = [new Float64Array(hours.length), new Float64Array(hours.length)];
  let bill = 0;
  let importMWh = 0;
  let exportMWh = 0;
  let curtailedMWh = 0;
  let loadMWh = 0;
  let peakImportMW = 0;
  for (let t = 0; t < hours.length; t++) {
    const grid = bestGridMW(problem, t, powerMW[t]);
    gridMW[t] = grid;
    cutMW[t] = curtailedMW(problem, t, powerMW[t], grid);
    bill -= gridCash(problem, t, grid);
    if (grid > 0) exportMWh += grid * hours[t];
    else importMWh -= grid * hours[t];
    curtailedMWh += cutMW[t] * hours[t];
    loadMWh += Math.max(loadMW[t], 0) * hours[t];
    peakImportMW = Math.max(peakImportMW, -grid);
  }
  return {
    totals: {
      bill,
      importMWh,
      exportMWh,
      curtailedMWh,
      selfSufficiency: selfSufficiency(importMWh, loadMWh),
      peakImportMW,
    },
    steps: { loadMW, generationMW, curtailedMW: cutMW, gridMW, importPrice, exportPrice },
  };
}
