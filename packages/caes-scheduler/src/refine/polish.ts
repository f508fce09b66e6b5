import { checkpoint, type RunControl } from "@penstock/numerics";
import type { Problem } from "../lattice/problem.js";
import { Corridor } from "./corridor.js";
import { toFlows, toRuns } from "./runs.js";
import { splice } from "./splice.js";

/** Each corridor is this much narrower than the last, unless the last gained enough to be worth repeating. */
const SHRINK = 3;
const MOST_ROUNDS = 40;

/**
 * Takes a feasible plan off its lattice: adjusts the flows, with the on and off decisions fixed, in narrower and
 * narrower corridors. The result is feasible and no worse.
 *
 * @param radiusBar Of the first corridor.
 * @param finestBar No corridor is narrower than this.
 * @param enough A round that earns less than this counts as no progress.
 */
export function polish(
  problem: Problem,
  flowKgS: Float64Array,
  radiusBar: number,
  finestBar: number,
  enough: number,
  control: RunControl,
): Float64Array {
  const split = toRuns(problem, flowKgS);
  const { runs } = split;
  let { path } = split;
  const corridor = new Corridor(problem.plant, runs);
  let radius = radiusBar;
  let before = Infinity;
  for (let round = 0; round < MOST_ROUNDS && radius >= finestBar; round++) {
    checkpoint(control, Math.log(radiusBar / radius) / Math.log((SHRINK * radiusBar) / finestBar));
    const spliced = splice(problem.plant, runs, path, corridor.propose(path, radius));
    path = spliced.path;
    if (spliced.gained < enough || spliced.gained < before / SHRINK / 1.5) radius /= SHRINK;
    before = spliced.gained;
  }
  return toFlows(problem, runs, path);
}
