// The search for the best plan: a lattice over the whole cavern, then finer lattices in a corridor around the best plan
// so far, then a polish of the flows off the lattice. Every stage gives a feasible plan, and the best one is kept.
import { clamp, controlForPart, type RunControl } from "@penstock/numerics";
import { type PlantPlan, replayFlows } from "../plant/replay.js";
import { polish } from "../refine/polish.js";
import { alignSpacing, exactSpacing } from "./align.js";
import { bestPath } from "./best-path.js";
import { Lattice } from "./lattice.js";
import type { Problem } from "./problem.js";
import {
  affordableSpacing,
  checkSize,
  isWithinLimits,
  moveBar,
  sizer,
  totalHours,
  unitMoveBar,
  workingMachines,
} from "./size.js";
import { type Corridor, Windows } from "./windows.js";

/** All tuned against much finer lattices. One wrong decision counts for more in a short horizon, so it gets more care. */
interface Effort {
  /** For the lattice over the whole cavern, unless even the coarsest needs more. */
  readonly work: number;
  /** The last lattice offers about this many flows in a step, or more. */
  readonly flows: number;
  /** A pass that adds less than this share of the profit is not repeated. */
  readonly enough: number;
  /** The radius of the polish's last tube, as a share of a full move. */
  readonly finest: number;
}
const SHORT: Effort = { work: 4e8, flows: 96, enough: 1e-7, finest: 1e-7 };
const LONG: Effort = { work: 4e7, flows: 40, enough: 1e-4, finest: 2e-2 };
const SHORT_HOURS = 31 * 24;

/** Where a lattice with four nodes to a full move takes more work than this, the first has only two. */
const HEAVY_WORK = 2e10;
/** A cavern that fills in fewer full moves than this is refined as finely as one that takes this many. */
const FEWEST_MOVES = 10;
/** One lattice is at most this many times finer than the last. */
const MOST_ZOOM = 10;
/** A corridor is widened while more than this share of the new plan's steps lie against its walls. */
const CRAMPED_SHARE = 0.02;
const MOST_WIDENINGS = 5;

/** @throws InputError if even the coarsest lattice is too large. */
export function searchPlan(problem: Problem, control: RunControl): PlantPlan {
  if (workingMachines(problem).length === 0) return idlePlan(problem);
  const exactBar = exactSpacing(problem);
  if (exactBar) return planOn(problem, exactBar, control);

  const effort = totalHours(problem) <= SHORT_HOURS ? SHORT : LONG;
  const unitBar = unitMoveBar(problem);
  const sizeAt = sizer(problem);
  const coarsestBar = unitBar / (sizeAt(unitBar / 4).work > HEAVY_WORK ? 2 : 4);
  let spacingBar = alignSpacing(problem, affordableSpacing(sizeAt, effort.work, coarsestBar), "inward");
  const first = sizeAt(spacingBar);
  checkSize(first);
  let plan = planOn(problem, spacingBar, controlForPart(control, 0, 0.5));

  const { minBar, maxBar } = problem.plant.scenario.cavern;
  const scaleBar = Math.min(unitBar, (maxBar - minBar) / FEWEST_MOVES);
  const zoom = spacingBar / lastSpacing(problem, effort, scaleBar);
  const levels = zoom < 1.5 ? 0 : Math.ceil(Math.log(zoom) / Math.log(MOST_ZOOM));
  const firstBar = spacingBar;
  for (let level = 1; level <= levels; level++) {
    const finerBar = alignSpacing(problem, firstBar / zoom ** (level / levels), "inward");
    const workPerBar = sizer(problem, unitBar)(finerBar).work / unitBar;
    const moves = problem.machines.map(({ maxKgS }) => moveBar(problem, maxKgS, problem.lengths[0].hours));
    const radiusBar = Math.max(...moves, 8 * spacingBar, 2 * scaleBar, first.work / workPerBar / 8);
    const part = controlForPart(control, 0.5 + (0.3 * (level - 1)) / levels, 0.5 + (0.3 * level) / levels);
    plan = improveAround(problem, plan, finerBar, radiusBar, effort, part);
    spacingBar = finerBar;
  }

  const reach = { firstBar: 2 * spacingBar, lastBar: effort.finest * scaleBar, enough: effort.enough * plan.profit };
  const flows = polish(problem, plan.steps.flowKgS, reach, controlForPart(control, 0.8, 1));
  return replayFlows(problem.plant, problem, flows);
}

/** Fine enough both to offer the effort's number of flows, and to divide a full move into many parts. */
function lastSpacing(problem: Problem, { flows }: Effort, unitBar: number): number {
  const choice = workingMachines(problem).reduce((sum, { minKgS, maxKgS }) => sum + 1 - minKgS / maxKgS, 0);
  return unitBar / (flows / clamp(choice, 0.5, 1.5));
}

/** Solves in a corridor around a plan, and again in wider ones for as long as the walls are in the way. */
function improveAround(
  problem: Problem,
  start: PlantPlan,
  spacingBar: number,
  firstRadiusBar: number,
  { enough }: Effort,
  control: RunControl,
): PlantPlan {
  let best = start;
  for (let pass = 0; pass <= MOST_WIDENINGS; pass++) {
    const radiusBar = firstRadiusBar * 2 ** pass;
    if (!isWithinLimits(sizer(problem, 2 * radiusBar)(spacingBar))) break;
    const { pressureBar } = best.steps;
    const part = controlForPart(control, 1 - 2 ** -pass, 1 - 2 ** -(pass + 1));
    const plan = planOn(problem, spacingBar, part, (t) => {
      const change = pressureBar[t - 1] - problem.plant.scenario.cavern.startBar;
      return { low: change - radiusBar, high: change + radiusBar };
    });
    const gained = plan.profit - best.profit;
    if (gained > 0) best = plan;
    const cramped = plan.steps.pressureBar.filter((bar, t) => Math.abs(bar - pressureBar[t]) > 0.9 * radiusBar);
    if (gained <= enough * best.profit || cramped.length <= CRAMPED_SHARE * pressureBar.length) break;
  }
  return best;
}

/** The best plan on one lattice. Moves rounded to the nearest node may miss the end pressure, and are then dropped. */
function planOn(problem: Problem, spacingBar: number, control: RunControl, corridor?: Corridor): PlantPlan {
  const solve = (lattice: Lattice, part: RunControl): Float64Array | null =>
    bestPath(lattice, new Windows(lattice, corridor), part);
  const flows =
    solve(new Lattice(problem, spacingBar, "nearest"), control) ??
    solve(new Lattice(problem, spacingBar, "inward"), controlForPart(control, 1, 1));
  return flows ? replayFlows(problem.plant, problem, flows) : idlePlan(problem);
}

function idlePlan(problem: Problem): PlantPlan {
  return replayFlows(problem.plant, problem, new Float64Array(problem.hours.length));
}
