// Optimal plans sit on the flow and pressure limits, so a lattice is only as good as its fit to them.
import { isWhole, type Rounding } from "./lattice.js";
import { KEPT_LENGTHS } from "./limits.js";
import type { Problem } from "./problem.js";
import { isWithinLimits, moveBar, sizer, workingMachines } from "./size.js";

/** Spacings are tried within this factor of the one asked for, and at most this many for each limit. */
const LEEWAY = 1.3;
const MOST_TRIES = 2000;
/** Roughly the share of profit that goes with a given share of each limit, and with coarseness itself. Tuned. */
const WEIGHT = { mostFlow: 1, leastFlow: 0.1, pressure: 0.3, coarseness: 0.03 };

/** A spacing near `targetBar` that puts the plant's limits on nodes, or as close to them as it can. */
export function alignSpacing(problem: Problem, targetBar: number, rounding: Rounding): number {
  const { minBar, maxBar, startBar } = problem.plant.scenario.cavern;
  const rangeBar = maxBar - minBar;
  const lengths = problem.lengths.slice(0, KEPT_LENGTHS);
  const time = lengths.reduce((sum, { hours, count }) => sum + hours * count, 0);
  const spans = workingMachines(problem).flatMap(({ minKgS, maxKgS }) =>
    lengths.map(({ hours, count }) => ({
      least: moveBar(problem, minKgS, hours),
      most: moveBar(problem, maxKgS, hours),
      share: (hours * count) / time,
    })),
  );
  const rooms = [maxBar - startBar, startBar - minBar];

  const misfit = (spacingBar: number): number => {
    /** How far an upper limit is moved, in bar. */
    const shift = (bar: number): number => {
      const nodes = bar / spacingBar;
      if (isWhole(nodes)) return 0;
      return spacingBar * (rounding === "outward" ? Math.ceil(nodes) - nodes : nodes - Math.floor(nodes));
    };
    let total = (WEIGHT.pressure * (shift(rooms[0]) + shift(rooms[1]))) / rangeBar;
    for (const { least, most, share } of spans) {
      const lost = WEIGHT.leastFlow * shift(-least) + (most < rangeBar ? WEIGHT.mostFlow * shift(most) : 0);
      const stranded = rounding !== "outward" && shift(most) > (most - least) * (1 + 1e-9);
      const miss = stranded ? 1 + Math.min(shift(most), shift(-least)) / most : lost / most;
      total += share * (miss + (WEIGHT.coarseness * spacingBar) / most);
    }
    return total;
  };

  let best = { spacingBar: targetBar, misfit: misfit(targetBar) };
  for (const limitBar of [...spans.flatMap(({ least, most }) => [most, least]), ...rooms]) {
    const fewest = Math.max(1, Math.ceil(limitBar / (targetBar * LEEWAY)));
    const most = Math.min(Math.floor((limitBar * LEEWAY) / targetBar), fewest + MOST_TRIES);
    for (let nodes = fewest; nodes <= most; nodes++) {
      const tried = misfit(limitBar / nodes);
      if (tried < best.misfit) best = { spacingBar: limitBar / nodes, misfit: tried };
    }
  }
  return best.spacingBar;
}

/**
 * If each machine has a single flow and all their moves are multiples of one spacing, that spacing: its lattice holds
 * every feasible plan. Otherwise, or if that lattice is too large, null.
 */
export function exactSpacing(problem: Problem): number | null {
  const machines = workingMachines(problem);
  if (machines.some(({ minKgS, maxKgS }) => minKgS < maxKgS) || problem.lengths.length > KEPT_LENGTHS) return null;
  const moves = machines.flatMap(({ maxKgS }) =>
    problem.lengths.map(({ hours }) => maxKgS * hours * problem.plant.barPerFlowHour),
  );
  const sizeAt = sizer(problem);
  const shortest = Math.min(...moves);
  for (let nodes = 1; nodes <= 10 * MOST_TRIES; nodes++) {
    const spacingBar = shortest / nodes;
    if (!moves.every((bar) => isWhole(bar / spacingBar))) continue;
    const size = sizeAt(spacingBar);
    return isWithinLimits({ ...size, work: 50 * size.work }) ? spacingBar : null;
  }
  return null;
}
