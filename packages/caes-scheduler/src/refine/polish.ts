import { checkpoint, type RunControl } from "@penstock/numerics";
import type { Problem } from "../lattice/problem.js";
import { toFlows, toRuns } from "./runs.js";
import { splice } from "./splice.js";
import { Tube } from "./tube.js";

/** Each tube is this much narrower than the last, unless the last gained enough to be worth repeating. */
const SHRINK = 3;
const MOST_ROUNDS = 40;

export interface PolishReach {
  /** The radius of the first tube, and the least radius of the last. */
  readonly firstBar: number;
  readonly lastBar: number;
  /** A round that earns less than this is not repeated. */
  readonly enough: number;
}

/**
 * Takes a feasible plan off its lattice: adjusts the flows, with the on and off decisions fixed, in narrower and
 * narrower tubes around it. The result is feasible and no worse.
 */
export function polish(
  problem: Problem,
  flowKgS: Float64Array,
  { firstBar, lastBar, enough }: PolishReach,
  control: RunControl,
): Float64Array {
  const { runs, path: start } = toRuns(problem, flowKgS);
  const tube = new Tube(problem.plant, runs);
  let path = start;
  let radiusBar = firstBar;
  let gainedBefore = 0;
  for (let round = 0; round < MOST_ROUNDS && radiusBar >= lastBar; round++) {
    checkpoint(control, Math.log(firstBar / radiusBar) / Math.log((SHRINK * firstBar) / lastBar));
    const spliced = splice(problem.plant, runs, path, tube.propose(path, radiusBar));
    path = spliced.path;
    // Near the optimum the gains fall at least as fast as the radius. If they do not, the path still has far to go.
    if (spliced.gained <= enough || spliced.gained < gainedBefore / SHRINK) radiusBar /= SHRINK;
    gainedBefore = spliced.gained;
  }
  return toFlows(problem, runs, path);
}
