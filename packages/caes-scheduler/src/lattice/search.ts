import { controlForPart, type RunControl } from "@penstock/numerics";
import { type PlantPlan, replayFlows } from "../plant/replay.js";
import { polish } from "../refine/polish.js";
import { alignSpacing, exactSpacing } from "./align.js";
import { bestPath } from "./best-path.js";
import { Lattice } from "./lattice.js";
import type { Problem } from "./problem.js";
import { affordableSpacing, checkSize, moveBar, sizer, unitMoveBar, workingMachines } from "./size.js";
import { Windows } from "./windows.js";

export function searchPlan(problem: Problem, control: RunControl): PlantPlan {
  const replay = (flows: Float64Array): PlantPlan => replayFlows(problem.plant, problem, flows);
  const idle = replay(new Float64Array(problem.hours.length));
  if (workingMachines(problem).length === 0) return idle;
  const solve = (
    spacingBar: number,
    part: RunControl,
    corridor?: { pressureBar: Float64Array; radiusBar: number },
  ): PlantPlan => {
    for (const rounding of ["nearest", "inward"] as const) {
      const lattice = new Lattice(problem, spacingBar, rounding);
      const flows = bestPath(lattice, new Windows(lattice, corridor), part);
      if (flows) return replay(flows);
    }
    return idle;
  };
  const exact = exactSpacing(problem);
  if (exact) return solve(exact, control);

  const unitBar = unitMoveBar(problem);
  const sizeAt = sizer(problem);
  const totalHours = problem.hours.reduce((a, b) => a + b);
  const short = totalHours <= 24 * 31;
  const coarsest = sizeAt(unitBar / 4).work > 2e10 ? unitBar / 2 : unitBar / 4;
  let spacingBar = alignSpacing(problem, affordableSpacing(sizeAt, short ? 4e8 : 1e8, coarsest), "inward");
  checkSize(sizeAt(spacingBar));
  let best = solve(spacingBar, controlForPart(control, 0, 0.5));

  const fine = 32;
  if (spacingBar > (1.5 * unitBar) / fine) {
    const longest = Math.max(...problem.machines.map((m) => moveBar(problem, m.maxKgS, problem.lengths[0].hours)));
    const radiusBar = Math.max(1 * longest, 16 * spacingBar);
    spacingBar = alignSpacing(problem, unitBar / fine, "inward");
    const plan = solve(spacingBar, controlForPart(control, 0.5, 0.8), {
      pressureBar: best.steps.pressureBar,
      radiusBar,
    });
    if (plan.profit > best.profit) best = plan;
  }
  const radius = 2 * spacingBar;
  return replay(
    polish(
      problem,
      best.steps.flowKgS,
      radius,
      unitBar * (short ? 1e-7 : 2e-3),
      best.profit * (short ? 1e-8 : 1e-5),
      controlForPart(control, 0.8, 1),
    ),
  );
}
