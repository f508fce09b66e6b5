// Finds the costate without shooting or iteration. A forward sweep records, for each step, the costates at which the
// battery would end it empty and full. Going back from the end, the costate then decays by the leak, and jumps only
// where it would leave that range: there the battery is on a bound, and the jump is the bound's multiplier.
import { checkpoint, type RunControl } from "@penstock/numerics";
import type { Problem } from "../problem.js";
import type { GridSteps } from "../result.js";
import { FlowCurve } from "../step/flow-curve.js";
import { Leak } from "../step/leak.js";
import { LevelCurve } from "./level-curve.js";

const STEPS_PER_CHECKPOINT = 16384;

export type Costate = Pick<GridSteps, "costate" | "emptyMultiplier" | "fullMultiplier">;

/** The optimal costate, and the multipliers of the battery's bounds. A fixed final level must be within reach. */
export function findCostate(problem: Problem, control: RunControl): Costate {
  const { hours, battery, endMWh } = problem;
  const count = hours.length;
  const flow = new FlowCurve(problem);
  const leak = new Leak(battery.leakPerHour);
  const level = new LevelCurve(battery.startMWh, flow, leak);
  const emptyBelow = new Float64Array(count);
  const fullAbove = new Float64Array(count);
  for (let t = 0; t < count; t++) {
    if (t % STEPS_PER_CHECKPOINT === 0) checkpoint(control, t / count);
    flow.build(t);
    leak.over(hours[t]);
    if (t === count - 1 && endMWh !== undefined) level.advance(endMWh, endMWh);
    else level.advance(0, battery.energyMWh);
    emptyBelow[t] = level.floorCostate;
    fullAbove[t] = level.ceilingCostate;
  }

  const costate = new Float64Array(count);
  const emptyMultiplier = new Float64Array(count);
  const fullMultiplier = new Float64Array(count);
  let carried = 0;
  for (let t = count - 1; t >= 0; t--) {
    costate[t] = Math.min(Math.max(carried, emptyBelow[t]), fullAbove[t]);
    if (t < count - 1 || endMWh === undefined) {
      emptyMultiplier[t] = Math.max(costate[t] - carried, 0);
      fullMultiplier[t] = Math.max(carried - costate[t], 0);
    }
    leak.over(hours[t]);
    carried = leak.kept * costate[t];
  }
  return { costate, emptyMultiplier, fullMultiplier };
}
