// How fine a lattice can be afforded. Work is counted in moves tried, each one multiply, add and max.
import { InputError } from "@penstock/numerics";
import { TILE } from "../kernel/kernel.js";
import { canMove } from "../plant/can-move.js";
import type { Machine } from "../plant/machine.js";
import { KEPT_LENGTHS, MOST_NODES, MOST_POWERS, MOST_WORK } from "./limits.js";
import type { Problem, StepLength } from "./problem.js";

/** What a node costs beside its moves, and how much more a step costs if its table is not kept. Both are rough. */
const WORK_PER_NODE = 8;
const REBUILDING = 30;
/** The shortest steps, up to this share of the time, have no say in how fine the lattice must be. */
const IGNORED_SHARE = 0.02;

export interface LatticeSize {
  readonly nodes: number;
  readonly powers: number;
  readonly work: number;
}

/** How far a flow moves the pressure in a step, in bar, up to the cavern's whole range. */
export function moveBar({ plant }: Problem, flowKgS: number, hours: number): number {
  const { minBar, maxBar } = plant.scenario.cavern;
  return Math.min(flowKgS * hours * plant.barPerFlowHour, maxBar - minBar);
}

/** The machines that can move air in some step. */
export function workingMachines({ plant, machines, lengths }: Problem): Machine[] {
  return machines.filter((machine) => lengths.some(({ hours }) => canMove(plant, machine, hours)));
}

/** Those of some step lengths in which a machine can run. */
export function usableBy({ plant }: Problem, machine: Machine, lengths: readonly StepLength[]): StepLength[] {
  return lengths.filter(({ hours }) => canMove(plant, machine, hours));
}

/** The move that a lattice must resolve, in bar: the weaker machine at full flow for a short step. */
export function unitMoveBar(problem: Problem): number {
  const shortestFirst = problem.lengths.toSorted((a, b) => a.hours - b.hours);
  let ignored = IGNORED_SHARE * totalHours(problem);
  let i = 0;
  for (; ignored >= shortestFirst[i].hours * shortestFirst[i].count; i++)
    ignored -= shortestFirst[i].hours * shortestFirst[i].count;
  const flow = Math.min(...workingMachines(problem).map(({ maxKgS }) => maxKgS));
  return moveBar(problem, flow, shortestFirst[i].hours);
}

/** How many of those moves the cavern's range holds. */
export function stepsToFill(problem: Problem): number {
  const { minBar, maxBar } = problem.plant.scenario.cavern;
  return (maxBar - minBar) / unitMoveBar(problem);
}

/** The stronger machine's move at full flow in the usual step, in bar. */
export function longestMoveBar(problem: Problem): number {
  return Math.max(...problem.machines.map(({ maxKgS }) => moveBar(problem, maxKgS, problem.lengths[0].hours)));
}

/** Estimates the size of a lattice, from its spacing and the most pressure range that a window may span. */
export function sizer(
  problem: Problem,
  windowBar = Infinity,
  workPerNode = WORK_PER_NODE,
): (spacingBar: number) => LatticeSize {
  const { plant, lengths, machines } = problem;
  const { minBar, maxBar, startBar } = plant.scenario.cavern;
  const [rise, fall] = machines.map(({ maxKgS }) => maxKgS * totalHours(problem) * plant.barPerFlowHour);
  const roundTrip = (rise * fall) / (rise + fall || 1);
  const [up, down] = plant.scenario.end === "start" ? [roundTrip, roundTrip] : [rise, fall];
  const spanBar = Math.min(up, maxBar - startBar) + Math.min(down, startBar - minBar);
  let steps = 0;
  let choiceBar = 0;
  let tableBar = 0;
  lengths.forEach(({ hours, count }, i) => {
    const bar = machines.reduce(
      (sum, m) => sum + moveBar(problem, m.maxKgS, hours) - moveBar(problem, m.minKgS, hours),
      0,
    );
    const weight = i < KEPT_LENGTHS ? count : count * REBUILDING;
    steps += weight;
    choiceBar += weight * bar;
    if (i <= KEPT_LENGTHS) tableBar += bar;
  });
  const longest = lengths.reduce((most, { hours }) => Math.max(most, hours), 0);
  const marginBar = machines.reduce((sum, { maxKgS }) => sum + moveBar(problem, maxKgS, longest), 0);
  return (spacingBar) => {
    const width = Math.min(spanBar, windowBar) / spacingBar + 1;
    return {
      nodes: width + marginBar / spacingBar,
      powers: (spanBar / spacingBar + 1) * (tableBar / spacingBar + 2),
      work: width * (choiceBar / spacingBar + workPerNode * steps),
    };
  };
}

/**
 * About the finest spacing, from `coarsestBar` down, that takes no more than `work`.
 *
 * @param sharedBar The widest span of pressures whose nodes may share their powers.
 */
export function affordableSpacing(
  sizeAt: (spacingBar: number) => LatticeSize,
  work: number,
  coarsestBar: number,
  sharedBar = 0,
): number {
  const fits = (spacingBar: number): boolean => {
    const size = sizeAt(spacingBar);
    // The factor 2 leaves room for aligning the spacing afterwards.
    const tilesPerGroup = (2 * size.powers) / MOST_POWERS;
    const tablesFit = tilesPerGroup <= 1 || tilesPerGroup * TILE * spacingBar <= sharedBar;
    return tablesFit && size.work <= work && size.nodes <= MOST_NODES / 8;
  };
  let spacingBar = coarsestBar;
  while (fits(spacingBar / 1.05)) spacingBar /= 1.05;
  return spacingBar;
}

export function isWithinLimits({ nodes, work }: LatticeSize): boolean {
  return nodes <= MOST_NODES && work <= MOST_WORK;
}

/** @throws InputError if the lattice is too large to solve. */
export function checkSize(size: LatticeSize): void {
  if (isWithinLimits(size)) return;
  throw new InputError(
    `This plant needs a lattice of ${size.nodes.toPrecision(2)} pressures and ${size.work.toPrecision(2)} moves over the horizon; ` +
      `the limits are ${MOST_NODES} and ${MOST_WORK.toPrecision(1)}. The weaker machine moves very little of the cavern's air in a step. ` +
      "Check cavern.volumeM3 and both maxKgS, or use longer steps or a shorter period.",
  );
}

export function totalHours({ lengths }: Problem): number {
  return lengths.reduce((sum, { hours, count }) => sum + hours * count, 0);
}
