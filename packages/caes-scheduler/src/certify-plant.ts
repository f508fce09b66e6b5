import { checkpoint, controlForPart, type PriceSeries } from "@penstock/numerics";
import { tightBound } from "./bound/tight-bound.js";
import { createProblem, type LatticeControl } from "./lattice/problem.js";
import type { PlantOptions } from "./plant/schema.js";
import { type PlantSchedule, scheduleProblem } from "./schedule-plant.js";

/** A schedule with proof of how near it is to the optimum. */
export interface CertifiedPlantSchedule extends PlantSchedule {
  readonly upperBound: number;
}

/**
 * The plan of `schedulePlant`, with an upper bound that holds for every feasible plan, on a lattice or not. The optimum
 * lies between `profit` and `upperBound`. The effort is limited, so the bound is looser for very many steps.
 *
 * @throws InputError if the plant or the prices are wrong, or the lattice would be too large.
 */
export function certifyPlant(
  options: PlantOptions,
  prices: PriceSeries,
  control: LatticeControl = {},
): CertifiedPlantSchedule {
  const problem = createProblem(options, prices, control);
  const schedule = scheduleProblem(problem, controlForPart(control, 0, 0.3));
  const upperBound = tightBound(problem, schedule.profit, controlForPart(control, 0.3, 1));
  checkpoint(control, 1);
  return { ...schedule, upperBound };
}
