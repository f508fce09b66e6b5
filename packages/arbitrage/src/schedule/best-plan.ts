// The plan that makes the most of  Σ (grid's cash − cost of discharge) + worth of the final level.
//
// Without a price impact the cash is piecewise linear, and one pass is exact. With one, tangents stand in for its
// square. They lie above it, so each pass gives a true bound, and the next draws them closer around that pass's plan.
import { controlForPart, type RunControl } from "@penstock/numerics";
import { bestGridMW, gridCash } from "../problem/meter.js";
import { endValueAt, type Problem } from "../problem/problem.js";
import { meterReadingsWithout } from "../problem/settle-plan.js";
import { exactPlan, type Plan } from "./exact-plan.js";

export { valueAtStart } from "./backward-pass.js";
export type { Plan };

/** The passes stop once the bound is within this share of what the store adds. */
const GAP = 2e-4;
const MOST_PASSES = 12;

/** @throws InfeasibleError naming the time and the limit. */
export function bestPlan(problem: Problem, control: RunControl = {}): Plan {
  if (!problem.battery.priceImpactPerMW) return exactPlan(problem, control);

  const without = meterReadingsWithout(problem);
  const rangeMW = usefulRangeMW(problem);
  let centreMW = without.steps.gridMW;
  let best: { plan: Plan; value: number } | undefined;
  let upperBound = Infinity;
  for (let pass = 0; ; pass++) {
    const tangents = { centreMW, offsetsMW: offsetsFor(pass, rangeMW) };
    const plan = exactPlan(problem, controlForPart(control, 1 - 0.5 ** pass, 1 - 0.5 ** (pass + 1)), tangents);
    centreMW = plan.powerMW.map((power, t) => bestGridMW(problem, t, power));
    const value = worthOf(problem, plan, centreMW);
    if (!best || value > best.value) best = { plan, value };
    upperBound = Math.min(upperBound, plan.upperBound);
    const allowed = GAP * Math.abs(best.value + without.totals.bill) + 1e-12 * Math.abs(best.value) + 1e-9;
    if (upperBound - best.value <= allowed || pass === MOST_PASSES) {
      control.onProgress?.(1);
      return { ...best.plan, upperBound };
    }
  }
}

/** How far the store and curtailment can move the grid's power in a step. */
function usefulRangeMW({ battery, hours, chargeMW, dischargeMW, curtailableMW }: Problem): number {
  const movedMW = (t: number): number =>
    Math.min(chargeMW[t] + dischargeMW[t], (2 * battery.energyMWh) / (hours[t] * battery.chargeEfficiency));
  return hours.reduce((most, _, t) => Math.max(most, movedMW(t) + curtailableMW[t]), 0);
}

/**
 * Offsets that are dense near 0 and spread out geometrically, where the square's own fall outweighs their error.
 * The rates at which they draw in are tuned.
 */
function offsetsFor(pass: number, rangeMW: number): Float64Array {
  const core = 0.1 * 0.3 ** pass;
  const growth = 0.6 / (1 + 0.35 * pass);
  const count = Math.ceil(Math.asinh(1 / core) / growth);
  return Float64Array.from({ length: 2 * count + 1 }, (_, i) => rangeMW * core * Math.sinh((i - count) * growth));
}

function worthOf(problem: Problem, { powerMW, levelMWh }: Plan, gridMW: Float64Array): number {
  const { hours, dischargeCostPerMWh, end } = problem;
  return gridMW.reduce(
    (sum, grid, t) => sum + gridCash(problem, t, grid) - dischargeCostPerMWh[t] * hours[t] * Math.max(powerMW[t], 0),
    endValueAt(end, levelMWh[levelMWh.length - 1]),
  );
}
