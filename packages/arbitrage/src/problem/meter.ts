// One step at the site's meter, given the store's power:
//
//   grid = generation − curtailed − load + power,    cash = hours · grid · (price of its side − priceImpact · grid).
//
// Positive power is discharge, and positive grid power is export.
import { clamp } from "@penstock/numerics";
import type { Problem } from "./problem.js";

/** Grid power below this share of the load and the store's power is rounding. */
const ROUNDING = 1e-11;

/** What the grid pays the site in a step. */
export function gridCash(problem: Problem, t: number, gridMW: number): number {
  const { hours, importPrice, exportPrice, battery } = problem;
  return hours[t] * cashAt(gridMW, importPrice[t], exportPrice[t], battery.priceImpactPerMW ?? 0);
}

/** The same for one hour. */
export function cashAt(gridMW: number, importPrice: number, exportPrice: number, impact: number): number {
  return gridMW * ((gridMW > 0 ? exportPrice : importPrice) - impact * gridMW);
}

/** The lowest grid power that the connection and the site's rules allow, given which way the store runs. */
export function leastGridMW({ battery, importLimitMW }: Problem, t: number, powerMW: number): number {
  return powerMW < 0 && battery.site?.chargeFromGrid === false ? 0 : -importLimitMW[t];
}

/** The highest. */
export function mostGridMW({ battery, exportLimitMW }: Problem, t: number, powerMW: number): number {
  return powerMW > 0 && battery.site?.dischargeToGrid === false ? 0 : exportLimitMW[t];
}

/** The hardest charge that the store and the site allow. It is positive where the load needs the store. */
export function leastPowerMW(problem: Problem, t: number): number {
  const surplus = problem.generationMW[t] - problem.loadMW[t];
  const needed = -problem.importLimitMW[t] - surplus;
  return needed > 0 ? needed : clamp(leastGridMW(problem, t, -1) - surplus, -problem.chargeMW[t], 0);
}

/** The hardest discharge that they allow. It is negative where a surplus can neither be cut nor exported. */
export function mostPowerMW(problem: Problem, t: number): number {
  const surplus = problem.generationMW[t] - problem.loadMW[t] - problem.curtailableMW[t];
  const room = problem.exportLimitMW[t] - surplus;
  if (room < -ROUNDING * Math.abs(problem.generationMW[t])) return room;
  return clamp(mostGridMW(problem, t, 1) - surplus, 0, problem.dischargeMW[t]);
}

/**
 * The grid power after the curtailment that pays best; of equals, the one that cuts least. Where no curtailment keeps
 * within the limits, it is the nearest.
 */
export function bestGridMW(problem: Problem, t: number, powerMW: number): number {
  const uncut = problem.generationMW[t] - problem.loadMW[t] + powerMW;
  const allCut = uncut - problem.curtailableMW[t];
  const high = clamp(mostGridMW(problem, t, powerMW), allCut, uncut);
  const impact = problem.battery.priceImpactPerMW ?? 0;
  let best = high;
  if (allCut < high && (impact > 0 || problem.importPrice[t] < 0 || problem.exportPrice[t] < 0)) {
    const low = clamp(leastGridMW(problem, t, powerMW), allCut, high);
    const exporting = bestAtOnePrice(problem.exportPrice[t], impact, clamp(0, low, high), high);
    const importing = bestAtOnePrice(problem.importPrice[t], impact, low, clamp(0, low, high));
    best = gridCash(problem, t, importing) > gridCash(problem, t, exporting) ? importing : exporting;
  }
  return Math.abs(best) <= ROUNDING * Math.abs(powerMW) ? 0 : best;
}

function bestAtOnePrice(price: number, impact: number, low: number, high: number): number {
  if (impact > 0) return clamp(price / (2 * impact), low, high);
  return price < 0 ? low : high;
}

/** The generation that is cut to reach a grid power. */
export function curtailedMW(problem: Problem, t: number, powerMW: number, gridMW: number): number {
  const cut = problem.generationMW[t] - problem.loadMW[t] + powerMW - gridMW;
  return cut <= ROUNDING * Math.abs(powerMW) ? 0 : Math.min(cut, problem.curtailableMW[t]);
}
