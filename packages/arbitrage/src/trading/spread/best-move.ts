import { clamp } from "@penstock/numerics";
import type { Planner } from "../../adaptive/plan/planner.js";
import type { StepCosts } from "./step-costs.js";

/**
 * The move of the level that gains most: the worth of the level after it, less its cost and the toll on a fall. Both are
 * piecewise linear, so the best is at a corner of one of them. Ties idle.
 *
 * @param values The marginal value in each band.
 */
export function bestMove(
  { battery, bandMWh }: Planner,
  { count, moveMWh, cost }: StepCosts,
  values: Float64Array,
  levelMWh: number,
  toll: number,
): number {
  const place = levelMWh - battery.minMWh;
  const worth = (height: number): number =>
    values.reduce((sum, value, j) => sum + value * clamp(height - j * bandMWh, 0, bandMWh), 0);
  const gainOf = (move: number): number => {
    let i = 0;
    while (i < count - 2 && moveMWh[i + 1] < move) i++;
    const share = (move - moveMWh[i]) / (moveMWh[i + 1] - moveMWh[i]);
    return worth(place + move) - cost[i] - share * (cost[i + 1] - cost[i]) + toll * Math.min(move, 0);
  };
  if (count < 2) return 0;
  const lowest = Math.min(Math.max(moveMWh[0], -place), 0);
  const highest = Math.max(Math.min(moveMWh[count - 1], values.length * bandMWh - place), 0);
  let [best, bestGain] = [0, gainOf(0)];
  const tie = 1e-9 * bandMWh * (Math.abs(values[0]) + Math.abs(values[values.length - 1]));
  const consider = (move: number): void => {
    const gain = move >= lowest && move <= highest ? gainOf(move) : -Infinity;
    if (gain > bestGain + (Math.abs(move) < Math.abs(best) ? -tie : tie)) [best, bestGain] = [move, gain];
  };
  for (let i = 0; i < count; i++) consider(moveMWh[i]);
  for (let j = 0; j <= values.length; j++) consider(j * bandMWh - place);
  return best;
}
