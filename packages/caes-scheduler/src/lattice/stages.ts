// Which lattices a search solves, and how far it polishes. Every figure here is tuned against much finer lattices.
import { clamp } from "@penstock/numerics";
import { alignSpacing, coarsestFit, lostFlow } from "./align.js";
import type { Problem } from "./problem.js";
import {
  affordableSpacing,
  checkSize,
  longestMoveBar,
  sizer,
  stepsToFill,
  totalHours,
  unitMoveBar,
  workingMachines,
} from "./size.js";

/** A lattice in a corridor around the best plan so far. */
export interface Refinement {
  readonly spacingBar: number;
  readonly radiusBar: number;
  /** How many flows each machine is offered. By default, all that the lattice has. */
  readonly mostFlows?: number;
  /** A pass that adds no more than this share of the profit is not repeated in a wider corridor. */
  readonly enough: number;
}

export interface Stages {
  /** The spacing of the lattice over the whole cavern. */
  readonly firstBar: number;
  readonly refinements: readonly Refinement[];
  /** The radius of the polish's last tube, and the share of the profit that a round must add to be repeated. */
  readonly polish: { readonly lastBar: number; readonly enough: number };
}

/** One wrong decision counts for more in a short horizon, so it gets more care. */
interface Effort {
  /** For the lattice over the whole cavern, unless even the coarsest needs more. */
  readonly work: number;
  /** The last lattice offers about this many flows in a step, or more. */
  readonly flows: number;
  readonly enough: number;
  /** The radius of the polish's last tube, as a share of a full move. */
  readonly finest: number;
}
const SHORT: Effort = { work: 4e8, flows: 96, enough: 1e-7, finest: 1e-7 };
const LONG: Effort = { work: 4e7, flows: 40, enough: 1e-4, finest: 2e-2 };
const SHORT_HOURS = 31 * 24;
/** A backtest covers each step about five times, with at most this many nodes to a full move. */
const ROLLING = { work: 2e8, nodes: 24 };

/** A cavern is deep if it takes this many steps to fill, and a lattice of four nodes to a move takes this much work. */
const DEEP = { steps: 150, work: 8e8 };
/** Where a lattice with four nodes to a full move takes more work than this, the first has only two. */
const HEAVY_WORK = 2e10;
/** A lattice that lacks more than this share of the greatest flows finds a poor course, or no way back to the start. */
const MOST_LOST = 0.2;
/** A cavern that fills in fewer full moves than this is refined as finely as one that takes this many. */
const FEWEST_MOVES = 10;
/** One lattice is at most this many times finer than the last. */
const MOST_ZOOM = 10;

/** @throws InputError if even the coarsest lattice is too large. */
export function chooseStages(problem: Problem): Stages {
  const effort = totalHours(problem) <= SHORT_HOURS ? SHORT : LONG;
  return effort === LONG && isDeep(problem) ? deepStages(problem) : evenStages(problem, effort);
}

/** The spacing of a lattice that takes about `work`, or of the coarsest that still tells a machine's flows apart. */
export function roughSpacing(problem: Problem, work: number): number {
  if (isDeep(problem)) return courseSpacing(problem);
  return alignSpacing(problem, affordableSpacing(sizer(problem), work, unitMoveBar(problem) / 2), "inward");
}

/** The spacing of the one lattice on which a backtest plans each day. No polish follows, so it must fit well. */
export function rollingSpacing(problem: Problem): number {
  if (isDeep(problem)) return deepStages(problem).refinements[0].spacingBar;
  const affordableBar = affordableSpacing(sizer(problem), ROLLING.work, unitMoveBar(problem) / 4);
  return alignSpacing(problem, Math.max(affordableBar, scaleOf(problem) / ROLLING.nodes), "inward");
}

function isDeep(problem: Problem): boolean {
  return stepsToFill(problem) >= DEEP.steps && sizer(problem)(unitMoveBar(problem) / 4).work > DEEP.work;
}

/** The move that fine lattices divide, in bar. */
function scaleOf(problem: Problem): number {
  return unitMoveBar(problem) * Math.min(1, stepsToFill(problem) / FEWEST_MOVES);
}

/** The finest lattice over the whole cavern that the effort affords, and then finer ones by equal factors. */
function evenStages(problem: Problem, { work, flows, enough, finest }: Effort): Stages {
  const unitBar = unitMoveBar(problem);
  const fewestNodes = sizer(problem)(unitBar / 4).work > HEAVY_WORK ? 2 : 4;
  const firstBar = alignSpacing(problem, affordableSpacing(sizer(problem), work, unitBar / fewestNodes), "inward");
  const first = sizer(problem)(firstBar);
  checkSize(first);
  const scaleBar = scaleOf(problem);
  const zoom = firstBar / lastSpacing(problem, flows, scaleBar);
  const levels = zoom < 1.5 ? 0 : Math.ceil(Math.log(zoom) / Math.log(MOST_ZOOM));
  const refinements: Refinement[] = [];
  for (let level = 1; level <= levels; level++) {
    const spacingBar = alignSpacing(problem, firstBar / zoom ** (level / levels), "inward");
    const workPerBar = sizer(problem, unitBar)(spacingBar).work / unitBar;
    const coarserBar = refinements.at(-1)?.spacingBar ?? firstBar;
    const radiusBar = Math.max(longestMoveBar(problem), 8 * coarserBar, 2 * scaleBar, first.work / workPerBar / 8);
    refinements.push({ spacingBar, radiusBar, enough });
  }
  return { firstBar, refinements, polish: { lastBar: finest * scaleBar, enough } };
}

/**
 * A deep cavern's plan runs mostly at full flow, so a lattice's fit to those flows counts for more than its spacing. A
 * rough one finds the plan's course, a well-fitting one its decisions, and a fine one mends those that were close.
 */
function deepStages(problem: Problem): Stages {
  const unitBar = unitMoveBar(problem);
  const firstBar = courseSpacing(problem);
  checkSize(sizer(problem)(firstBar));
  const fineBar = lastSpacing(problem, LONG.flows, unitBar);
  const { enough } = LONG;
  const refinements = [
    {
      spacingBar: coarsestFit(problem, unitBar / 6, unitBar / 12, 2e-3),
      radiusBar: unitBar * Math.max(80, 2 * Math.sqrt(stepsToFill(problem))),
      mostFlows: 10,
      enough,
    },
    {
      spacingBar: coarsestFit(problem, fineBar * 1.3, fineBar / 1.3, 2e-4),
      radiusBar: Math.max(2 * unitBar, longestMoveBar(problem)),
      mostFlows: 16,
      enough: Infinity,
    },
  ];
  return { firstBar, refinements, polish: { lastBar: 0.002 * unitBar, enough: enough / 10 } };
}

/** The spacing on which a deep cavern's plan first takes its course. */
function courseSpacing(problem: Problem): number {
  const unitBar = unitMoveBar(problem);
  const roughBar = coarsestFit(problem, unitBar, unitBar / 2, 0.04);
  if (lostFlow(problem, roughBar) <= MOST_LOST) return roughBar;
  const finerBar = coarsestFit(problem, unitBar, unitBar / 6, MOST_LOST);
  return sizer(problem)(finerBar).work > HEAVY_WORK ? roughBar : finerBar;
}

/** Fine enough both to offer a number of flows, and to divide a full move into many parts. */
function lastSpacing(problem: Problem, flows: number, unitBar: number): number {
  const choice = workingMachines(problem).reduce((sum, { minKgS, maxKgS }) => sum + 1 - minKgS / maxKgS, 0);
  return unitBar / (flows / clamp(choice, 0.5, 1.5));
}
