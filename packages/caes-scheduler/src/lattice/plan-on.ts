import { controlForPart, type RunControl } from "@penstock/numerics";
import { type PlantPlan, replayFlows } from "../plant/replay.js";
import { bestPath } from "./best-path.js";
import { Lattice } from "./lattice.js";
import type { Problem } from "./problem.js";
import { type Corridor, Windows } from "./windows.js";

/** The best plan on one lattice. Moves rounded to the nearest node may miss the end pressure, and are then dropped. */
export function planOn(
  problem: Problem,
  spacingBar: number,
  control: RunControl,
  corridor?: Corridor,
  mostFlows?: number,
): PlantPlan {
  const solve = (lattice: Lattice, part: RunControl): Float64Array | null =>
    bestPath(lattice, new Windows(lattice, corridor), part);
  const flows =
    solve(new Lattice(problem, spacingBar, "nearest", mostFlows), control) ??
    solve(new Lattice(problem, spacingBar, "inward", mostFlows), controlForPart(control, 1, 1));
  return flows ? replayFlows(problem.plant, problem, flows) : idlePlan(problem);
}

export function idlePlan(problem: Problem): PlantPlan {
  return replayFlows(problem.plant, problem, new Float64Array(problem.hours.length));
}
