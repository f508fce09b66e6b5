// An upper bound on the profit of every feasible plan. Shift all of a plan's pressures by one random fraction of the
// spacing and round them down: the result is a path on the lattice with its limits rounded outward, it has the same
// starts, and on average it has the same pressures and flows. With the powers of relax-powers.ts it earns on average at
// least what the plan does, and so the best path on that lattice does too.
import { checkpoint, type RunControl } from "@penstock/numerics";
import { Lattice } from "../lattice/lattice.js";
import type { Problem } from "../lattice/problem.js";
import { Recursion } from "../lattice/recursion.js";
import { type Corridor, Windows } from "../lattice/windows.js";
import { relaxPowers } from "./relax-powers.js";

const STEPS_PER_REPORT = 16;
/** More than the relative error of a sum of step lengths. */
const SUM_ROUNDING = 1e-9;

/** The bound from one lattice. It holds for any spacing, and tightens as the spacing shrinks. */
export function upperBound(problem: Problem, spacingBar: number, control: RunControl): number {
  const lattice = new Lattice(problem, spacingBar, "outward");
  const corridor = problem.plant.scenario.end === "start" ? waysHome(problem) : undefined;
  const recursion = new Recursion(lattice, new Windows(lattice, corridor), relaxPowers);
  const steps = problem.hours.length;
  recursion.load(steps);
  for (let t = steps - 1; t >= 0; t--) {
    recursion.stepBack(t);
    if (t % STEPS_PER_REPORT === 0) checkpoint(control, 1 - t / steps);
  }
  return recursion.values(0, 0)[0];
}

/** From where the true flow limits can reach the end. Moves that are rounded outward would reach further each step. */
function waysHome({ plant, hours }: Problem): Corridor {
  const hoursLeft = new Float64Array(hours.length + 1);
  for (let t = hours.length - 1; t >= 0; t--) hoursLeft[t] = hoursLeft[t + 1] + hours[t];
  return (t) => {
    const barPerFlow = hoursLeft[t] * plant.barPerFlowHour * (1 + SUM_ROUNDING);
    return { low: -plant.compressor.maxKgS * barPerFlow, high: plant.turbine.maxKgS * barPerFlow };
  };
}
