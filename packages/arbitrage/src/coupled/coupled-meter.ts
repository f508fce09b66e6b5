// The meter under a peak charge and reserves. Both only narrow the grid power that curtailment may choose from: reserves
// need room in the connection, and cutting generation to import at a negative price must be worth the peak that it sets.
import { findMinimum } from "@penstock/numerics";
import { bestGridMW, gridCash } from "../problem/meter.js";
import type { Problem } from "../problem/problem.js";
import { type MeterReadings, meterReadings } from "../problem/settle-plan.js";
import type { Operation } from "./called.js";
import type { Coupling, Month } from "./coupling.js";

export interface CoupledReadings extends MeterReadings {
  /** The highest import of each month. Its charge is in the bill. */
  peaksMW: number[];
}

export function coupledReadings(problem: Problem, coupling: Coupling, { powerMW, heldMW }: Operation): CoupledReadings {
  const roomFor = (limitMW: Float64Array, side: "up" | "down"): Float64Array =>
    limitMW.map((limit, t) =>
      heldMW.reduce((room, held, k) => room - (coupling.reserves[k][side] ? held[t] : 0), limit),
    );
  const importLimitMW = roomFor(problem.importLimitMW, "down");
  const narrowed = { ...problem, importLimitMW, exportLimitMW: roomFor(problem.exportLimitMW, "up") };
  for (const month of coupling.months) limitToBestPeak(narrowed, month, coupling.peakPerMW, powerMW);

  const { totals, steps } = meterReadings(narrowed, powerMW);
  const peaksMW = coupling.months.map(({ from, to, paidMW }) =>
    steps.gridMW.subarray(from, to).reduce((peak, grid) => Math.max(peak, -grid), paidMW),
  );
  const bill = peaksMW.reduce((sum, peak) => sum + coupling.peakPerMW * peak, totals.bill);
  return { totals: { ...totals, bill }, steps, peaksMW };
}

/** What the meter would show with no store and no import limit. */
export function coupledReadingsWithout(problem: Problem, coupling: Coupling): CoupledReadings {
  const powerMW = new Float64Array(problem.hours.length);
  const unlimited = { ...problem, importLimitMW: powerMW.map(() => Infinity) };
  return coupledReadings(unlimited, coupling, { powerMW, heldMW: [] });
}

/** Writes the month's best peak into the problem's import limit. */
function limitToBestPeak(
  problem: Problem,
  { from, to, paidMW }: Month,
  peakPerMW: number,
  powerMW: Float64Array,
): void {
  const { importLimitMW, loadMW, generationMW } = problem;
  const steps = Array.from({ length: to - from }, (_, i) => from + i);
  const unavoidable = steps.reduce((peak, t) => Math.max(peak, loadMW[t] - generationMW[t] - powerMW[t]), paidMW);
  const tempted = steps
    .map((t) => ({ t, wantedMW: -bestGridMW(problem, t, powerMW[t]) }))
    .filter(({ wantedMW }) => wantedMW > unavoidable);
  const costOf = (peakMW: number): number =>
    tempted.reduce((cost, { t, wantedMW }) => {
      importLimitMW[t] = Math.min(peakMW, wantedMW);
      return cost - gridCash(problem, t, bestGridMW(problem, t, powerMW[t]));
    }, peakPerMW * peakMW);

  // The cost is least at a peak that some step wants, or with a price impact between two of them.
  const corners = [...new Set([unavoidable, ...tempted.map(({ wantedMW }) => wantedMW)])].sort((a, b) => a - b);
  const tried = corners.map((x, i) =>
    problem.battery.priceImpactPerMW && i > 0 ? findMinimum(costOf, corners[i - 1], x) : { x, value: costOf(x) },
  );
  costOf(tried.reduce((best, each) => (each.value < best.value ? each : best)).x);
}
