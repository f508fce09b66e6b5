import { isWhole } from "./lattice.js";
import { KEPT_LENGTHS } from "./limits.js";
import type { Problem } from "./problem.js";
import { isWithinLimits, sizer, usableBy, workingMachines } from "./size.js";

/** The shortest move is cut into at most this many nodes. */
const MOST_PARTS = 20_000;

/**
 * If each machine has a single flow and all their moves are multiples of one spacing, that spacing: its lattice holds
 * every feasible plan. Otherwise, or if that lattice is too large, null.
 */
export function exactSpacing(problem: Problem): number | null {
  const machines = workingMachines(problem);
  if (machines.some(({ minKgS, maxKgS }) => minKgS < maxKgS) || problem.lengths.length > KEPT_LENGTHS) return null;
  const moves = machines.flatMap((machine) =>
    usableBy(problem, machine, problem.lengths).map(
      ({ hours }) => machine.maxKgS * hours * problem.plant.barPerFlowHour,
    ),
  );
  const sizeAt = sizer(problem);
  const shortest = Math.min(...moves);
  for (let nodes = 1; nodes <= MOST_PARTS; nodes++) {
    const spacingBar = shortest / nodes;
    if (!moves.every((bar) => isWhole(bar / spacingBar))) continue;
    const size = sizeAt(spacingBar);
    return isWithinLimits({ ...size, work: 50 * size.work }) ? spacingBar : null;
  }
  return null;
}
