import { isoInstant } from "@penstock/market-data";
import type { Problem } from "../problem/problem.js";

/** Each limit that a plan for a problem's first steps breaks, with how often and when, in words. */
export function brokenLimits(
  problem: Problem,
  { powerMW, levelMWh }: Record<"powerMW" | "levelMWh", Float64Array>,
): string[] {
  const { battery, startMs = [], end, loadMW, generationMW, importLimitMW, minMWh, maxMWh } = problem;
  const slack = 1e-6 * battery.energyMWh;
  const last = problem.hours.length - 1;
  const tests: Record<string, (t: number) => boolean> = {
    "a window's minMWh": (t) => minMWh[t] > battery.minMWh && levelMWh[t] < minMWh[t] - slack,
    "a window's maxMWh": (t) => maxMWh[t] < battery.energyMWh && levelMWh[t] > maxMWh[t] + slack,
    "site.importLimitMW": (t) => loadMW[t] - generationMW[t] - powerMW[t] > importLimitMW[t] + slack,
    "the level that end asks for": (t) =>
      t === last && end.levelMWh.length === 1 && Math.abs(levelMWh[t] - end.levelMWh[0]) > slack,
  };
  return Object.entries(tests).flatMap(([limit, isBroken]) => {
    let [count, first] = [0, 0];
    for (let t = powerMW.length - 1; t >= 0; t--) if (isBroken(t)) [count, first] = [count + 1, t];
    const when = count > 1 ? `${count} steps, the first` : "the step";
    return count > 0 ? [`${limit} in ${when} at ${isoInstant(startMs[first])}`] : [];
  });
}
