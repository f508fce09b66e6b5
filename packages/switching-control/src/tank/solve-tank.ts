// Policy iteration for one tank. Each round gives every level in turn the best rule against its neighbours' values, and
// then values the new rule exactly. Rounds stop when no value changes by more than rounding. The result is then checked
// on a grid twice as fine, and where it fails the grid is refined and the rounds go on.
import { ConvergenceError, checkpoint, type RunControl } from "@penstock/numerics";
import { countBelow } from "../count-below.js";
import { violations } from "./check-optimality.js";
import { copyRule } from "./copy-rule.js";
import { evaluateRule } from "./evaluate-rule.js";
import { dischargeLimits, union, withLandmarks } from "./grid.js";
import { type Improvement, improveLevel } from "./improve-level.js";
import type { Search } from "./search.js";
import { fillTable, type Table, tabulate } from "./table.js";
import { idleTank, lostInRounding, type Tank } from "./tank.js";

/** Gains are shares of the money at stake. Convergence is quadratic, so the rule after such a gain is exact. */
const SETTLED = 1e-13;
/** Below this, a gain that has stopped falling is rounding. */
const STALLED = 1e-10;
/** A larger residual is an error. */
const ACCEPTED = 1e-6;
/** Tuned: a first guess is the rule of a tank this many times shorter, solved until gains are this small. */
const SHORTER = 3;
const ROUGH = 1e-8;
const MOST_ROUNDS = 300;
const MOST_REFINEMENTS = 6;

export interface Evidence {
  readonly residual: number;
  readonly iterations: number;
}

/** Puts the best rule into a tank that has none. `like` is a solved tank whose rule is a good first guess. */
export function solveTank(tank: Tank, search: Search, like: Tank | undefined, control: RunControl): Evidence {
  const { pointOf } = search;
  let nodes = withLandmarks(search.nodes, dischargeLimits(tank, search.nodes), tank.payoffs.kinks);
  let iterations = 0;
  for (let refinement = 0; ; refinement++) {
    const table = tabulate(tank, nodes.map(pointOf));
    if (refinement === 0) guessRule(tank, table, like, control);
    const { gain, cramped, rounds } = iterate(
      tank,
      table,
      SETTLED,
      refinement === 0 ? control : { signal: control.signal },
    );
    iterations += rounds;
    const finer = nodes.flatMap((x, k) => (k === 0 ? [x] : [(nodes[k - 1] + x) / 2, x]));
    const violated = violations(tank, tabulate(tank, finer.map(pointOf)));
    const residual = violated.reduce((worst, share) => Math.max(worst, share), gain);
    if (Number.isNaN(residual)) throw lostInRounding();
    const weak = [...cramped, ...finer.filter((_, k) => violated[k] > STALLED)];
    if (weak.length === 0 || refinement === MOST_REFINEMENTS) {
      if (residual <= ACCEPTED) return { residual, iterations };
      throw new ConvergenceError(
        `The best rule found can be improved by ${residual.toPrecision(2)} of its value. ` +
          "Make the price's ramps less steep. Payoffs of your own must be continuous, with their kinks listed.",
      );
    }
    nodes = union(
      nodes,
      [...new Set(weak.map((x) => countBelow(nodes, x)))].flatMap((k) => quarters(nodes, k)),
    );
  }
}

/** Points that split the cells on both sides of node k. */
function quarters(nodes: readonly number[], k: number): number[] {
  const x = nodes[k];
  return [nodes[k - 1] ?? x, nodes[k + 1] ?? x].flatMap((end) =>
    [0.25, 0.5, 0.75].map((share) => x + share * (end - x)),
  );
}

/** Starts a tall tank from the rule of a shorter one, because from idleness the rounds would grow with its height. */
function guessRule(tank: Tank, table: Table, like: Tank | undefined, control: RunControl): void {
  const count = tank.slices.length;
  if (like) copyRule(like, tank, table);
  else if (count > 1) {
    const fewer = Math.ceil(count / SHORTER);
    const sample = Array.from({ length: fewer }, (_, i) => sliceAt(tank, ((i + 0.5) * count) / fewer));
    const shorter = idleTank(tank, sample);
    const itsTable = tabulate(shorter, table.points);
    guessRule(shorter, itsTable, undefined, control);
    iterate(shorter, itsTable, ROUGH, { signal: control.signal });
    copyRule(shorter, tank, table);
  }
  evaluateRule(tank);
}

/** The slice at a height in the tank. Linear payoffs have slices in between, which keeps a sample evenly spaced. */
function sliceAt({ slices, isLinear }: Tank, height: number): number {
  return isLinear ? slices[0] + (height - 0.5) * (slices[1] - slices[0]) : slices[Math.floor(height)];
}

function iterate(tank: Tank, table: Table, tolerance: number, control: RunControl): Improvement & { rounds: number } {
  const top = tank.levels.length - 1;
  let leastGain = 1;
  let stalls = 0;
  for (let rounds = 1; ; rounds++) {
    checkpoint(control, Math.min(1, Math.log(leastGain) / Math.log(tolerance)));
    fillTable(tank, table);
    const outcome: Improvement = { gain: 0, cramped: [] };
    // News travels down the tank through charging and up through discharging, so the order alternates.
    const isDownward = top === 1 || rounds % 2 === 1;
    for (let i = 0; i <= top; i++) improveLevel(tank, table, isDownward ? top - i : i, outcome);
    evaluateRule(tank);
    const { gain } = outcome;
    stalls = gain <= STALLED && gain > leastGain / 1.2 ? stalls + 1 : 0;
    if (gain <= tolerance || stalls === 3 || rounds === MOST_ROUNDS) return { ...outcome, rounds };
    leastGain = Math.min(leastGain, gain);
  }
}
