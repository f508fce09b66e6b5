// What a store may do in a step, whatever a policy asks. Prices play no part.
import { clamp } from "@penstock/numerics";
import type { Cap } from "../coupled/coupling.js";
import { levelKept, powerToward } from "../policy/store-step.js";
import { leastPowerMW, mostPowerMW } from "../problem/meter.js";
import type { Problem } from "../problem/problem.js";

/** The lowest and highest level after each step from which the later windows and the end rule can be met, MWh. */
export interface Corridor {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** However high the site's load has been, this share of the import limit is counted on for charging. */
const SURE_SHARE = 0.25;

/**
 * It reads the site's load only before step `first`. Where a window cannot be met, it leads as near as it can.
 *
 * @param days The daily caps, counted from step `first`.
 */
export function levelCorridor(problem: Problem, first: number, days: readonly Cap[] = []): Corridor {
  const { battery, hours, end, importLimitMW, exportLimitMW } = problem;
  const { minMWh, energyMWh, chargeEfficiency, dischargeEfficiency } = battery;
  let [mostLoadMW, leastLoadMW] = [0, first > 0 ? Infinity : 0];
  for (let t = 0; t < first; t++) {
    mostLoadMW = Math.max(mostLoadMW, problem.loadMW[t] - problem.generationMW[t]);
    leastLoadMW = clamp(problem.loadMW[t], 0, leastLoadMW);
  }
  const [low, high] = [problem.minMWh.slice(), problem.maxMWh.slice()];
  const last = hours.length - 1;
  low[last] = Math.max(low[last], end.levelMWh[0]);
  high[last] = Math.min(high[last], end.levelMWh.at(-1) as number);
  for (let t = last, day = days.length - 1, lowestHigh = Infinity; t > first; t--) {
    const kept = Math.max(levelKept(battery, 1, hours[t]), 1e-100);
    const chargeMW = Math.min(
      problem.chargeMW[t],
      Math.max(importLimitMW[t] - mostLoadMW, SURE_SHARE * importLimitMW[t]),
    );
    const dischargeMW = Math.min(problem.dischargeMW[t], exportLimitMW[t] + leastLoadMW);
    low[t - 1] = clamp((low[t] - chargeMW * hours[t] * chargeEfficiency) / kept, low[t - 1], energyMWh);
    high[t - 1] = clamp((high[t] + (dischargeMW * hours[t]) / dischargeEfficiency) / kept, minMWh, high[t - 1]);
    lowestHigh = Math.min(lowestHigh, high[t]);
    if (days[day]?.from !== t - first) continue;
    high[t - 1] = Math.min(high[t - 1], lowestHigh + days[day--].mostMWh);
    lowestHigh = Infinity;
  }
  return { low, high };
}

/**
 * The nearest power to the one wanted that keeps to the limits. Where they clash, the later ones here prevail: the
 * corridor, the site's, the caps on cycles, and the store's own.
 */
export function allowedPower(
  problem: Problem,
  t: number,
  wantedMW: number,
  { levelMWh, lowMWh, highMWh, leftMWh }: Record<"levelMWh" | "lowMWh" | "highMWh" | "leftMWh", number>,
): number {
  const { battery } = problem;
  const hours = problem.hours[t];
  const toward = (targetMWh: number): number => powerToward(battery, levelMWh, hours, targetMWh);
  let powerMW = Math.min(Math.max(wantedMW, toward(highMWh)), toward(lowMWh));
  powerMW = Math.max(Math.min(powerMW, mostPowerMW(problem, t)), leastPowerMW(problem, t));
  powerMW = Math.min(powerMW, (Math.max(leftMWh, 0) * battery.dischargeEfficiency) / hours);
  powerMW = clamp(powerMW, -problem.chargeMW[t], problem.dischargeMW[t]);
  if (powerMW > 0) return clamp(toward(battery.minMWh), 0, powerMW) + 0;
  return clamp(toward(battery.energyMWh), powerMW, 0) + 0;
}
