// Optimal plans sit on the flow and pressure limits, so a lattice is only as good as its fit to them.
import { isWhole, type Rounding } from "./lattice.js";
import { KEPT_LENGTHS } from "./limits.js";
import type { Problem } from "./problem.js";
import { moveBar, usableBy, workingMachines } from "./size.js";

/** Spacings are tried within this factor of the one asked for, and at most this many for each limit. */
const LEEWAY = 1.3;
const MOST_TRIES = 2000;
/** Roughly the share of profit that goes with a given share of each limit, and with coarseness itself. Tuned. */
const WEIGHT = { mostFlow: 1, leastFlow: 0.1, pressure: 0.3, coarseness: 0.03 };

/** A machine's least and greatest move in steps of one length, in bar, and those steps' share of the time. */
interface Span {
  readonly least: number;
  readonly most: number;
  readonly share: number;
}

/** A spacing near `targetBar` that puts the plant's limits on nodes, or as close to them as it can. */
export function alignSpacing(problem: Problem, targetBar: number, rounding: Rounding): number {
  const { minBar, maxBar, startBar } = problem.plant.scenario.cavern;
  const rangeBar = maxBar - minBar;
  const spans = spansOf(problem);
  const rooms = [maxBar - startBar, startBar - minBar];

  const misfit = (spacingBar: number): number => {
    const shift = (bar: number): number => shiftOf(bar, spacingBar, rounding);
    let total = (WEIGHT.pressure * (shift(rooms[0]) + shift(rooms[1]))) / rangeBar;
    for (const span of spans) {
      const { least, most, share } = span;
      const lost = WEIGHT.leastFlow * shift(-least) + (most < rangeBar ? WEIGHT.mostFlow * shift(most) : 0);
      const stranded = rounding !== "outward" && isStranded(span, spacingBar);
      const miss = stranded ? 1 + Math.min(shift(most), shift(-least)) / most : lost / most;
      total += share * (miss + (WEIGHT.coarseness * spacingBar) / most);
    }
    return total;
  };

  const limits = [...spans.flatMap(({ least, most }) => [most, least]), ...rooms];
  return leastBy([targetBar, ...divisors(limits, targetBar * LEEWAY, targetBar / LEEWAY)], misfit);
}

/** The share of the machines' greatest flows that a lattice cannot offer. A machine left with no move counts as 1. */
export function lostFlow(problem: Problem, spacingBar: number): number {
  return spansOf(problem).reduce((sum, span) => {
    const lost = isStranded(span, spacingBar) ? 1 : shiftOf(span.most, spacingBar, "inward") / span.most;
    return sum + span.share * lost;
  }, 0);
}

/** The coarsest spacing between two whose `lostFlow` is within a tolerance, or else the one that loses least. */
export function coarsestFit(problem: Problem, coarsestBar: number, finestBar: number, tolerance: number): number {
  const limits = spansOf(problem).map(({ most }) => most);
  const spacings = [...divisors(limits, coarsestBar, finestBar), finestBar].sort((a, b) => b - a);
  return leastBy(spacings, (spacingBar) => Math.max(lostFlow(problem, spacingBar), tolerance));
}

function spansOf(problem: Problem): Span[] {
  const lengths = problem.lengths.slice(0, KEPT_LENGTHS);
  const time = lengths.reduce((sum, { hours, count }) => sum + hours * count, 0);
  return workingMachines(problem).flatMap((machine) =>
    usableBy(problem, machine, lengths).map(({ hours, count }) => ({
      least: moveBar(problem, machine.minKgS, hours),
      most: moveBar(problem, machine.maxKgS, hours),
      share: (hours * count) / time,
    })),
  );
}

/** How far rounding moves an upper limit, in bar. */
function shiftOf(bar: number, spacingBar: number, rounding: Rounding): number {
  const nodes = bar / spacingBar;
  if (isWhole(nodes)) return 0;
  return spacingBar * (rounding === "outward" ? Math.ceil(nodes) - nodes : nodes - Math.floor(nodes));
}

/** Whether no whole move lies between the least and the greatest. */
function isStranded({ least, most }: Span, spacingBar: number): boolean {
  return shiftOf(most, spacingBar, "inward") > (most - least) * (1 + 1e-9);
}

/** The spacings between two that go a whole number of times into one of the limits. */
function divisors(limitsBar: readonly number[], coarsestBar: number, finestBar: number): number[] {
  return limitsBar.flatMap((limitBar) => {
    const fewest = Math.max(1, Math.ceil(limitBar / coarsestBar));
    const most = Math.min(Math.floor(limitBar / finestBar), fewest + MOST_TRIES);
    return Array.from({ length: most - fewest + 1 }, (_, i) => limitBar / (fewest + i));
  });
}

/** The first spacing with the least cost. */
function leastBy(spacings: readonly number[], costOf: (spacingBar: number) => number): number {
  const costs = spacings.map(costOf);
  return spacings[costs.indexOf(costs.reduce((least, cost) => Math.min(least, cost)))];
}
