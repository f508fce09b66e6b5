// From a relaxed solution to a plan.
import { clamp } from "@penstock/numerics";
import type { Solution } from "@penstock/programme";
import { type Step, sumOf } from "../model/draft.js";
import { missedImpact } from "../model/price-impact.js";
import type { Stretch } from "../model/stretch.js";
import { takenTerms } from "../model/warranty.js";
import type { Piece, Task } from "./task.js";

/** Power below this share of the store's is rounding. */
const ROUNDING = 1e-9;

/** Whether a step charges and discharges at once, or breaks a rule of the site by doing a little of one. */
export function mixesDirections({ problem, unitMW }: Task, step: Step, values: Float64Array): boolean {
  const { chargeFromGrid = true, dischargeToGrid = true } = problem.battery.site ?? {};
  const [charge, discharge, grid] = [values[step.charge], values[step.discharge], sumOf(step.grid, values)];
  const againstCharge = Math.max(discharge, chargeFromGrid ? 0 : -grid);
  const againstDischarge = dischargeToGrid ? 0 : grid;
  return Math.max(Math.min(charge, againstCharge), Math.min(discharge, againstDischarge)) > 10 * ROUNDING * unitMW;
}

/** Whether a step is paid for more than it exports, by importing as well. */
export function mixesSides({ unitMW }: Task, { side, grid }: Step, values: Float64Array): boolean {
  return side !== undefined && values[side.exported] > Math.max(sumOf(grid, values), 0) + 10 * ROUNDING * unitMW;
}

/** The plan that a linear optimum describes, unless one of its steps is mixed. */
export function pieceOf(task: Task, stretch: Stretch, { values, rowPrices }: Solution): Piece | undefined {
  const { from, to, steps, programme, balances } = stretch;
  if (!values || !rowPrices) return undefined;
  if (steps.some((step) => mixesDirections(task, step, values) || mixesSides(task, step, values))) return undefined;
  const read = (column: number): number => {
    const [lower, upper] = programme.bounds(column);
    return values[column] < lower + ROUNDING * task.unitMW ? lower : clamp(values[column], lower, upper);
  };
  const eachStep = (valueAt: (step: Step, i: number) => number): Float64Array => new Float64Array(steps.map(valueAt));
  return {
    from,
    to,
    value: stretch.worth(values) - missedImpact(stretch, values),
    powerMW: eachStep(({ charge, discharge }) => read(discharge) - read(charge)),
    levelMWh: eachStep(({ after }) => read(after)),
    marginalValuePerMWh: eachStep((_, i) => 0 - rowPrices[balances[i]]),
    heldMW: task.coupling.reserves.map((_, k) => eachStep(({ held }) => read(held[k]))),
  };
}

export function takenByYear(stretch: Stretch, values: Float64Array): number[] {
  return stretch.coupling.years.map((year) => sumOf(takenTerms(stretch, year), values));
}
