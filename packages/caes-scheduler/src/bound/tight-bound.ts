import { controlForPart, type RunControl } from "@penstock/numerics";
import { alignSpacing } from "../lattice/align.js";
import { exactSpacing } from "../lattice/exact-spacing.js";
import type { Problem } from "../lattice/problem.js";
import { affordableSpacing, sizer, unitMoveBar, workingMachines } from "../lattice/size.js";
import { upperBound } from "./upper-bound.js";

/** A bound within this share of the profit is good enough. */
const WANTED_GAP = 3e-4;
/** A lattice must be at least this much finer than the last to be worth solving. */
const LEAST_ZOOM = 1.5;
const QUICK_WORK = 1e9;
const THOROUGH_WORK = 2e10;
/** Pricing the limits costs each node about as much as this many moves. */
const WORK_PER_NODE = 50;
/** Nodes that share their powers loosen the bound, so a group of them spans at most this share of the cavern's range. */
const WIDEST_GROUP = 1 / 512;

/** An upper bound from a quick lattice and then from finer ones, until it is near a known profit or the effort is spent. */
export function tightBound(problem: Problem, profit: number, control: RunControl): number {
  if (workingMachines(problem).length === 0) return 0;
  const exactBar = exactSpacing(problem);
  if (exactBar) return upperBound(problem, exactBar, control);

  const sizeAt = sizer(problem, Infinity, WORK_PER_NODE);
  const { minBar, maxBar } = problem.plant.scenario.cavern;
  let spacingBar = affordableSpacing(sizeAt, QUICK_WORK, unitMoveBar(problem) / 2);
  const finestBar = affordableSpacing(sizeAt, THOROUGH_WORK, spacingBar, WIDEST_GROUP * (maxBar - minBar));
  let bound = Infinity;
  for (let done = 0; ; ) {
    const isLast = spacingBar < LEAST_ZOOM * finestBar;
    const doneAfter = isLast ? 1 : done + (1 - done) * (finestBar / spacingBar);
    const part = controlForPart(control, done, doneAfter);
    bound = Math.min(bound, upperBound(problem, alignSpacing(problem, spacingBar, "outward"), part));
    const excess = (bound - profit) / (WANTED_GAP * profit);
    if (isLast || !(excess > 1)) return bound;
    // At best, the gap falls with the square of the spacing.
    const wantedBar = spacingBar / (LEAST_ZOOM * Math.sqrt(excess));
    spacingBar = wantedBar < LEAST_ZOOM * finestBar ? finestBar : wantedBar;
    done = doneAfter;
  }
}
