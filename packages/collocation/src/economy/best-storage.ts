// Chooses how much to store. At a level s the last stored unit is worth p = δW′(s), so it is stored exactly when the
// available energy exceeds needed(s) = s + demand(p) − supply(p). That is a closed form, and the same in every state.
// Each local maximum is a corner, or a level where needed(s) rises through the available energy. A polynomial W need
// not be concave, so all of them are found from one table and the best is taken.
import { findRoot } from "@penstock/numerics";
import { chebyshevNodes, toUnit } from "../chebyshev/axis.js";
import { type ChebyshevSeries, clenshaw, differentiateChebyshev, sumSeries } from "../chebyshev/series.js";
import type { Period } from "./period.js";

/** Levels in the table for each node. W′ has fewer turning points than there are nodes. */
const LEVELS_PER_NODE = 3;
/** How finely a level is found, as a share of the capacity. */
const RESOLUTION = 1e-13;

/** The best level to store as a function of the available energy, given next period's expected value W in rewards. */
export function bestStorage(period: Period, expectedValue: ChebyshevSeries): (available: number) => number {
  const { storageCapacity, discountFactor, retention } = period.economy;
  if (storageCapacity === 0 || retention === 0) return () => 0;
  const [axis] = expectedValue.axes;
  const slopes = differentiateChebyshev(expectedValue).coefficients;
  const price = (level: number): number =>
    period.unit * discountFactor * clenshaw(slopes, 0, axis.nodes, toUnit(axis, level));
  const needed = (level: number): number => {
    const marginal = price(level);
    return level + period.demand(marginal) - period.supply(marginal);
  };
  const worth = (level: number, available: number): number => {
    const fossil = period.bestFossil(available - level);
    return period.reward(available - level + fossil, fossil) + discountFactor * sumSeries(expectedValue, [level]);
  };
  const better = (best: number, level: number, available: number): number =>
    best < 0 || worth(level, available) > worth(best, available) ? level : best;

  const tolerance = RESOLUTION * storageCapacity;
  const inner = chebyshevNodes({ ...axis, nodes: LEVELS_PER_NODE * axis.nodes });
  const levels = withKinks([0, ...inner, storageCapacity], price, period, tolerance);
  const needs = levels.map(needed);
  const last = levels.length - 1;
  const rises = risingRuns(needs);
  return (available) => {
    let best = available <= needs[0] ? 0 : -1;
    for (let { from, to } of rises) {
      if (!(needs[from] < available && available <= needs[to])) continue;
      while (to - from > 1) {
        const middle = (from + to) >> 1;
        if (needs[middle] < available) from = middle;
        else to = middle;
      }
      const level = findRoot((s) => needed(s) - available, levels[from], levels[to], tolerance);
      best = better(best, level, available);
    }
    return available > needs[last] ? better(best, storageCapacity, available) : best;
  };
}

/** The longest stretches over which the values rise. A concave W gives just one. */
function risingRuns(values: Float64Array): { from: number; to: number }[] {
  const runs: { from: number; to: number }[] = [];
  for (let i = 1; i < values.length; i++) {
    if (!(values[i] > values[i - 1])) continue;
    const run = runs.at(-1);
    if (run?.to === i - 1) run.to = i;
    else runs.push({ from: i - 1, to: i });
  }
  return runs;
}

/**
 * Adds a level on each side of every place where fossil output meets a limit. Roots are then sought only where
 * needed(s) is smooth: under a linear cost it jumps there.
 */
function withKinks(levels: number[], price: (level: number) => number, period: Period, gap: number): Float64Array {
  const { fossil, storageCapacity } = period.economy;
  const prices = levels.map(price);
  const sides: number[] = [];
  for (const cost of new Set([period.marginalCost(fossil.min), period.marginalCost(fossil.max)])) {
    for (let i = 1; i < levels.length; i++) {
      if (prices[i - 1] > cost === prices[i] > cost) continue;
      const kink = findRoot((level) => price(level) - cost, levels[i - 1], levels[i], gap / 8);
      sides.push(Math.max(0, kink - gap / 2), Math.min(storageCapacity, kink + gap / 2));
    }
  }
  return Float64Array.from([...levels, ...sides]).sort();
}
