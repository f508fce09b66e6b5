// Rounds a relaxation by giving each mixed step one direction and one side of the meter, and solving again.
import type { Solution } from "@penstock/programme";
import { type Step, sumOf } from "../model/draft.js";
import type { Stretch } from "../model/stretch.js";
import { mixesDirections, mixesSides } from "./piece.js";
import { solveRelaxed, type Task } from "./task.js";

/** Mixing tends to move on to the next free step. After this many rounds, all steps keep the way they lean. */
const FREE_ROUNDS = 4;

export function fixDirection({ programme }: Stretch, step: Step, isCharging: boolean): void {
  programme.setBounds(isCharging ? step.discharge : step.charge, 0, 0);
  if (step.isCharging !== undefined) programme.setBounds(step.isCharging, +isCharging, +isCharging);
}

export function fixSide({ programme }: Stretch, { side }: Step, isExporting: boolean): void {
  if (side) programme.setBounds(side.isExporting, +isExporting, +isExporting);
}

/** A solution with no mixed step, or one with no values if the choices leave none. It narrows the programme's bounds. */
export function round(task: Task, stretch: Stretch, relaxed: Solution): Solution {
  const { programme, steps } = stretch;
  const { chargeEfficiency, dischargeEfficiency } = task.problem.battery;
  let solution = relaxed;
  for (let count = 1; ; count++) {
    const { values, basis } = solution;
    if (!values || !steps.some((step) => mixesDirections(task, step, values) || mixesSides(task, step, values))) {
      return solution;
    }
    // Each step keeps its sum of charge and discharge and puts it all one way, so as to stay near the relaxed level.
    let aheadMWh = 0;
    for (const step of steps) {
      const [charge, discharge, hours] = [values[step.charge], values[step.discharge], task.problem.hours[step.t]];
      const moved = (into: number, out: number): number =>
        hours * (into * chargeEfficiency - out / dischargeEfficiency);
      const isMixed = mixesDirections(task, step, values);
      if (isMixed) {
        const wanted = moved(charge, discharge) - aheadMWh;
        const isCharging = wanted > 0;
        fixDirection(stretch, step, isCharging);
        aheadMWh = (isCharging ? moved(charge + discharge, 0) : moved(0, charge + discharge)) - wanted;
        task.detail.choosesDirection[step.t] = 1;
      } else {
        aheadMWh = 0;
        if (count > FREE_ROUNDS && charge + discharge > 0) fixDirection(stretch, step, charge > discharge);
        if (step.side && (count > FREE_ROUNDS || mixesSides(task, step, values))) {
          fixSide(stretch, step, sumOf(step.grid, values) > 0);
        }
      }
    }
    if (count > 10 * FREE_ROUNDS) return { status: "stopped", cost: Infinity, bound: -Infinity };
    solution = solveRelaxed(task, programme, { basis });
  }
}
