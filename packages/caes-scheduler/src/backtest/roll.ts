// A plant run on a rolling horizon. In each round the recursion goes back from the round's horizon over the prices that
// are expected then, and the plant follows it to the round's end. One lattice and its tables serve every round.
import type { RoundPrices, TradingRound } from "@penstock/forecast";
import { checkpoint, type RunControl } from "@penstock/numerics";
import { pathWalk } from "../lattice/best-path.js";
import { exactSpacing } from "../lattice/exact-spacing.js";
import { Lattice } from "../lattice/lattice.js";
import { Recursion } from "../lattice/recursion.js";
import { samplePowers } from "../lattice/sample-powers.js";
import { workingMachines } from "../lattice/size.js";
import { rollingSpacing } from "../lattice/stages.js";
import { Walker } from "../lattice/walker.js";
import { Windows } from "../lattice/windows.js";
import { airValue } from "./air-value.js";
import type { Trial } from "./trial.js";

/** The flows, in kg/s, of a plant that plans each round against `expected`. */
export function roll(trial: Trial, expected: RoundPrices, control: RunControl): Float64Array {
  const { first, rounds, shown } = trial;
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

  for (const round of rounds) {
    const [from, to, horizon] = [round.from - first, round.to - first, round.horizon - first];
    problem.price.set(expected(round), from);
    windows.narrow(from, horizon, walker.node(from));
    const perNode = horizon < steps ? spacingBar * airValue(problem.plant, shown, round.known) : 0;
    const left = new Float64Array(windows.width(horizon)).map((_, i) => {
      const node = windows.low[horizon] + i;
      return canReturn(node, horizon) ? perNode * node : -Infinity;
    });
    recursion.load(horizon, () => left);
    for (let t = horizon - 1; t >= to; t--) recursion.stepBack(t);
    walk(from, to);
    checkpoint(control, to / steps);
  }
  return walker.flowKgS;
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
