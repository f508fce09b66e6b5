import { InputError } from "@penstock/numerics";
import { type ChebyshevAxis, checkAxes, checkGridSize, gridSize } from "../chebyshev/axis.js";
import type { ChebyshevSeries } from "../chebyshev/series.js";

/** Newton's matrix has this many rows and columns at most. */
const MOST_STATE_NODES = 2500;

/** A random number, as a quadrature rule whose weights sum to 1. */
export interface Shock {
  readonly nodes: ArrayLike<number>;
  readonly weights: ArrayLike<number>;
}

/**
 * V(state) = max over control of reward(state, control) + discountFactor · E[V(next state)].
 * Every `state` lists the `states` first and then the `observedShocks`.
 */
export interface BellmanProblem {
  /** The states that `transition` moves. Their nodes may make a grid of up to 2,500 points. */
  readonly states: readonly ChebyshevAxis[];
  /** States that are drawn afresh each period and seen before the choice. They do not enlarge Newton's matrix. */
  readonly observedShocks?: readonly (ChebyshevAxis & { readonly distribution: Shock })[];
  /** Independent shocks that strike after the choice. `transition` gets one value of each. */
  readonly shocks?: readonly Shock[];
  /** At least 0 and below 1. */
  readonly discountFactor: number;
  /** The lowest and highest value of each control. The built-in search takes up to three controls. */
  controlBounds(state: readonly number[]): readonly (readonly [number, number])[];
  /** May be −Infinity at a bound. */
  reward(state: readonly number[], control: readonly number[]): number;
  /** The next values of the `states`. One that leaves its axis is held at the nearer end. */
  transition(state: readonly number[], control: readonly number[], shocks: readonly number[]): ArrayLike<number>;
  /**
   * Replaces the built-in search, which finds a local maximum. It is given next period's value as a function of the
   * `states`, averaged over the `observedShocks`, undiscounted and less a constant. It returns the best control.
   */
  maximizer?(expectedValue: ChebyshevSeries): (state: readonly number[]) => readonly number[];
}

export function checkProblem(problem: BellmanProblem): void {
  const { states, observedShocks = [], shocks = [], discountFactor } = problem ?? {};
  if (!(typeof discountFactor === "number" && discountFactor >= 0 && discountFactor < 1)) {
    throw new InputError(`discountFactor must be at least 0 and below 1, but is ${discountFactor}.`);
  }
  for (const name of ["controlBounds", "reward", "transition"] as const) {
    if (typeof problem[name] !== "function") throw new InputError(`${name} must be a function.`);
  }
  checkAxes(states, "states");
  if (gridSize(states) > MOST_STATE_NODES) {
    throw new InputError(`states make a grid of ${gridSize(states)} nodes, and the limit is ${MOST_STATE_NODES}.`);
  }
  if (observedShocks.length > 0) checkAxes(observedShocks, "observedShocks");
  checkGridSize(gridSize(states) * gridSize(observedShocks), "states and observedShocks");
  observedShocks.forEach(({ distribution, low, high }, i) => {
    checkShock(distribution, `observedShocks[${i}].distribution`);
    if (Array.from(distribution.nodes).some((node) => node < low || node > high)) {
      throw new InputError(`observedShocks[${i}].distribution has nodes outside ${low} to ${high}; widen the axis.`);
    }
  });
  for (const [i, shock] of shocks.entries()) checkShock(shock, `shocks[${i}]`);
  checkGridSize(
    shocks.reduce((size, { nodes }) => size * nodes.length, 1),
    "shocks",
  );
}

function checkShock(shock: Shock | undefined, name: string): void {
  const [nodes, weights] = [Array.from(shock?.nodes ?? []), Array.from(shock?.weights ?? [])];
  if (nodes.length !== weights.length || !nodes.every(Number.isFinite) || !weights.every((weight) => weight >= 0)) {
    throw new InputError(`${name} must have finite nodes, and one weight of at least 0 for each.`);
  }
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (!(Math.abs(total - 1) <= 1e-9)) throw new InputError(`${name}.weights must sum to 1, but sum to ${total}.`);
}
