// A plant run on a rolling horizon. In each round the recursion goes back from the round's horizon over the prices that
// are expected then, and the plant follows it to the round's end. One lattice and its tables serve every round.
import type { RoundPrices, TradingRound } from "@penstock/forecast";
import { checkpoint, type PriceSeries, type RunControl } from "@penstock/numerics";
import { pathWalk } from "../lattice/best-path.js";
import { exactSpacing } from "../lattice/exact-spacing.js";
import { Lattice } from "../lattice/lattice.js";
import { Recursion } from "../lattice/recursion.js";
import { samplePowers } from "../lattice/sample-powers.js";
import { workingMachines } from "../lattice/size.js";
import { rollingSpacing } from "../lattice/stages.js";
import { Walker } from "../lattice/walker.js";
import { Windows } from "../lattice/windows.js";
import { airValue, crossingHours } from "./air-value.js";
import { pricePaths } from "./price-paths.js";
import type { Trial } from "./trial.js";

/** Air is valued on the prices of this many known days, or of a whole cycle if that is longer. Tuned. */
const MEMORY_DAYS = 28;

/** The flows, in kg/s, of a plant that plans each round against `expected`. */
export function roll(trial: Trial, expected: RoundPrices, control: RunControl): Float64Array {
  const { first, rounds } = trial;
  const steps = trial.problem.hours.length;
  // The lattice never holds the true prices: each round writes in those that it expects.
  const problem = { ...trial.problem, price: new Float64Array(steps) };
  if (workingMachines(problem).length === 0) return new Float64Array(steps);
  const mustReturn = problem.plant.scenario.end === "start";
  const spacingBar = exactSpacing(problem) ?? rollingSpacing(problem);
  const lattice = new Lattice(problem, spacingBar, mustReturn ? "inward" : "nearest");
  const windows = new Windows(lattice);
  const recursion = new Recursion(lattice, windows, samplePowers);
  const walker = new Walker(recursion);
  const walk = pathWalk(recursion, walker, { signal: control.signal });
  const canReturn = mustReturn ? waysHome(recursion, rounds, first) : () => true;
  const pathsOf = pricePaths(trial.shown);

  for (const round of rounds) {
    const [from, to, horizon] = [round.from - first, round.to - first, round.horizon - first];
    const prices = expected(round);
    problem.price.set(prices, from);
    windows.narrow(from, horizon, walker.node(from));
    const perBar = horizon < steps ? airValue(problem.plant, recentPrices(trial, round)) : () => 0;
    let worth = 0;
    const left = new Float64Array(windows.width(horizon)).map((_, i) => {
      const node = windows.low[horizon] + i;
      worth += spacingBar * perBar(lattice.barAt(node - 0.5));
      return canReturn(node, horizon) ? worth : -Infinity;
    });
    // A bidder never learns a day's prices in time to act on them, so it has no use for their spread.
    const sure = Math.max(round.known - first, to);
    const ahead = prices.subarray(sure - from);
    loadMeanValues(recursion, round.known < round.to ? [ahead] : pathsOf(round, ahead), sure, left);
    for (let t = sure - 1; t >= to; t--) recursion.stepBack(t);
    walk(from, to);
    checkpoint(control, to / steps);
  }
  return walker.flowKgS;
}

/** Sets the recursion at time `from` to the mean of its values for some paths of the later prices, which end on `left`. */
function loadMeanValues(recursion: Recursion, paths: readonly Float64Array[], from: number, left: Float64Array): void {
  const means = Array.from({ length: recursion.modes }, () => new Float64Array(recursion.windows.width(from)));
  for (const path of paths) {
    recursion.lattice.problem.price.set(path, from);
    recursion.load(from + path.length, () => left);
    for (let t = from + path.length - 1; t >= from; t--) recursion.stepBack(t);
    means.forEach((mean, mode) => {
      const values = recursion.values(from, mode);
      for (let i = 0; i < mean.length; i++) mean[i] += values[i] / paths.length;
    });
  }
  recursion.load(from, (mode) => means[mode]);
}

function recentPrices({ problem, shown }: Trial, { known }: TradingRound): PriceSeries {
  const memoryMs = Math.max(24 * MEMORY_DAYS, 2 * crossingHours(problem.plant)) * 3_600_000;
  let from = known - 1;
  while (from > 0 && shown.startMs[from - 1] > shown.startMs[known - 1] - memoryMs) from--;
  return { hours: shown.hours.subarray(from, known), price: shown.price.subarray(from, known) };
}

/**
 * Whether the start pressure can still be reached from a node at a round's horizon. Prices have no say in that, and a
 * plant can wait, so one pass back finds the last such time for each node.
 */
function waysHome(
  recursion: Recursion,
  rounds: readonly TradingRound[],
  first: number,
): (node: number, t: number) => boolean {
  const { windows } = recursion;
  const { lowest, highest } = windows.extent();
  const lastTime = new Int32Array(highest - lowest + 1).fill(-1);
  let unreached = lastTime.length;
  let t = windows.low.length - 1;
  recursion.load(t);
  for (let k = rounds.length - 1; k >= 0 && unreached > 0; k--) {
    while (t > rounds[k].horizon - first) recursion.stepBack(--t);
    recursion.values(t, 0).forEach((value, i) => {
      const at = windows.low[t] + i - lowest;
      if (value === -Infinity || lastTime[at] >= 0) return;
      lastTime[at] = t;
      unreached--;
    });
  }
  return (node, time) => time <= lastTime[node - lowest];
}
