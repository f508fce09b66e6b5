import type { PlantPlan } from "../plant/replay.js";
import { runningFlow } from "../plant/running-flow.js";
import type { Problem } from "./problem.js";
import { workingMachines } from "./size.js";

/** What a user should know about a plan that the numbers do not show. */
export function planWarnings(problem: Problem, { steps }: PlantPlan): string[] {
  const { plant, hours } = problem;
  const working = workingMachines(problem);
  const warnings = [...plant.warnings];
  const shortest = hours.reduce((least, length) => Math.min(least, length));
  for (const machine of problem.machines) {
    const { side, minKgS } = machine;
    if (machine.maxKgS > 0 && !working.includes(machine)) {
      const leastBar = minKgS * shortest * plant.barPerFlowHour;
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
  return warnings;
}
