// A charge on each month's highest import.
import { leastPowerMW } from "../../problem/meter.js";
import { type Month, overlapping, sumOver } from "../coupling.js";
import { atLeast, type Draft, type Model, stepsIn } from "./draft.js";

const BISECTIONS = 20;

/** A draft that holds part of a month, as only a look ahead does, bears that share of the charge. */
export function addPeakCharges(draft: Draft): void {
  const { programme, problem, coupling } = draft;
  for (const month of overlapping(coupling.months, draft)) {
    const steps = stepsIn(draft, month);
    const share = steps.reduce((sum, { t }) => sum + problem.hours[t], 0) / sumOver(month, (t) => problem.hours[t]);
    const least = leastPeakMW(draft, month);
    const peak = programme.addColumn(least, Infinity, { cost: share * coupling.peakPerMW });
    for (const { grid, side } of steps) {
      // A step that the relaxation shares between the sides imports more than its net.
      if (side) atLeast(draft, 0, ...grid, [side.exported, -1], [peak, 1]);
      else if (-programme.least(grid) > least) atLeast(draft, 0, ...grid, [peak, 1]);
    }
  }
}

/**
 * No plan's peak is lower than that of a store that does nothing but shave it. The best peak is seldom much higher, so
 * this shortens the solve, and tells a look ahead what the rest of its month will need.
 */
export function leastPeakMW({ problem, coupling }: Model, { from, to, paidMW }: Month): number {
  const { battery, hours, loadMW, generationMW, dischargeMW, minMWh, maxMWh } = problem;
  const { chargeMW, chargeEfficiency, dischargeEfficiency } = battery;
  const mostCalledMW = coupling.reserves.reduce(
    (most, { down, calledShare }) => Math.max(most, +down * calledShare * (chargeMW + battery.dischargeMW)),
    0,
  );
  const canHold = (peakMW: number): boolean => {
    let level = from === 0 ? problem.startMWh : battery.energyMWh;
    for (let t = from; t < to; t++) {
      const power = Math.max(loadMW[t] - generationMW[t] - peakMW, Math.min(leastPowerMW(problem, t), 0));
      const stored = mostCalledMW * chargeEfficiency - power * (power > 0 ? 1 / dischargeEfficiency : chargeEfficiency);
      level = Math.min(level + stored * hours[t], maxMWh[t]);
      if (power > dischargeMW[t] || level < minMWh[t] - 1e-9 * battery.energyMWh) return false;
    }
    return true;
  };
  let [low, high] = [paidMW, paidMW];
  for (let t = from; t < to; t++) high = Math.max(high, loadMW[t] - generationMW[t]);
  for (let i = 0; i < BISECTIONS; i++) {
    if (canHold((low + high) / 2)) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  return low;
}
