import type { PlantPlan } from "../plant/replay.js";
import { runningFlow } from "../plant/running-flow.js";
import { exactSpacing } from "./align.js";
import type { Problem } from "./problem.js";
import { workingMachines } from "./size.js";

/** What a user should know about a plan that the numbers do not show. */
export function planWarnings(problem: Problem, { steps }: PlantPlan): string[] {
  const { plant, lengths } = problem;
  const { cavern, end } = plant.scenario;
  const machines = workingMachines(problem);
  const warnings = [...plant.warnings];
  const shortest = lengths.reduce((least, { hours }) => Math.min(least, hours), Infinity);
  for (const machine of machines) {
    const { side, minKgS } = machine;
    const leastBar = minKgS * shortest * plant.barPerFlowHour;
    if (leastBar > cavern.maxBar - cavern.minBar) {
      warnings.push(
        `The ${side} can never run: one step at its least flow moves the pressure by ${Number(leastBar.toPrecision(3))} ` +
          `bar, more than the cavern's range. Lower ${side}.minKgS, or use a larger cavern or shorter steps.`,
      );
    }
    const trickle = runningFlow(plant, machine, 0);
    if (trickle !== 0 && steps.flowKgS.includes(trickle)) {
      warnings.push(
        `The plan keeps the ${side} turning with next to no flow, to save its start cost. ` +
          `If the machine cannot do that, set ${side}.minKgS above 0.`,
      );
    }
  }
  const isRigid = machines.length === 2 && machines.every(({ minKgS, maxKgS }) => minKgS === maxKgS);
  if (isRigid && end === "start" && !exactSpacing(problem)) {
    warnings.push(
      "Each machine has a single flow, and the two have no common measure, so few plans or none end at exactly the " +
        "start pressure, and this one may not be the best. Give a machine a range of flows, or set end to free.",
    );
  }
  return warnings;
}
