import { checkpoint, controlForPart, type PriceSeries } from "@penstock/numerics";
import { upperBound } from "./bound/upper-bound.js";
import { alignSpacing, exactSpacing } from "./lattice/align.js";
import { createProblem, type LatticeControl } from "./lattice/problem.js";
import { affordableSpacing, sizer, unitMoveBar, workingMachines } from "./lattice/size.js";
import type { PlantOptions } from "./plant/schema.js";
import { type PlantSchedule, scheduleProblem } from "./schedule-plant.js";

/** A schedule with proof of how near it is to the optimum. */
export interface CertifiedPlantSchedule extends PlantSchedule {
  readonly upperBound: number;
}

/**
 * The plan of `schedulePlant`, with an upper bound that holds for every feasible plan, on a lattice or not. The optimum
 * lies between `profit` and `upperBound`.
 */
export function certifyPlant(
  options: PlantOptions,
  prices: PriceSeries,
  control: LatticeControl = {},
): CertifiedPlantSchedule {
  const problem = createProblem(options, prices, control);
  const schedule = scheduleProblem(problem, controlForPart(control, 0, 0.3));
  if (workingMachines(problem).length === 0) return { ...schedule, upperBound: 0 };
  const spacingBar =
    exactSpacing(problem) ??
    alignSpacing(problem, affordableSpacing(sizer(problem), 1e10, unitMoveBar(problem) / 2), "outward");
  const bound = upperBound(problem, spacingBar, controlForPart(control, 0.3, 1));
  checkpoint(control, 1);
  return { ...schedule, upperBound: bound };
}
