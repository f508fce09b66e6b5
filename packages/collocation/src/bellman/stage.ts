import { clamp, InputError } from "@penstock/numerics";
import { checkPoint, combinations } from "../chebyshev/axis.js";
import { type ChebyshevSeries, sumSeries } from "../chebyshev/series.js";
import type { BellmanProblem } from "./problem.js";
import { searchControls } from "./search.js";

/** The best choice in a state. */
export interface BellmanChoice {
  /** Its reward, plus the discounted value that it leads to. */
  value: number;
  control: readonly number[];
}

/** One period of a problem: where a control leads, and which is best. */
export class Stage {
  /** Each combination of the shocks that strike after the choice. */
  readonly outcomes: { shocks: number[]; probability: number }[];
  /** The furthest that `next` has had to pull a state back onto its axis, as a share of the axis. */
  overshoot = 0;
  private readonly held: Float64Array;

  constructor(private readonly problem: BellmanProblem) {
    const { shocks = [], states } = problem;
    const probabilities = products(shocks.map(({ weights }) => weights));
    this.outcomes = combinations(shocks.map(({ nodes }) => nodes)).map((values, i) => ({
      shocks: values,
      probability: probabilities[i],
    }));
    this.held = new Float64Array(states.length);
  }

  /** The next states, held on their axes. The next call overwrites them. */
  next(state: readonly number[], control: readonly number[], shocks: readonly number[]): Float64Array {
    const { states } = this.problem;
    const next = this.problem.transition(state, control, shocks);
    checkPoint(states, next, "The result of transition");
    for (let i = 0; i < states.length; i++) {
      const { low, high } = states[i];
      this.held[i] = clamp(next[i], low, high);
      if (this.held[i] !== next[i]) {
        this.overshoot = Math.max(this.overshoot, Math.abs(next[i] - this.held[i]) / (high - low));
      }
    }
    return this.held;
  }

  /** The best choice in any state, given next period's expected value. */
  chooser(expectedValue: ChebyshevSeries): (state: readonly number[]) => BellmanChoice {
    const { problem } = this;
    // The constant grows like 1 / (1 − discountFactor), and would drown the differences between controls.
    const level = expectedValue.coefficients[0];
    const shape = { axes: problem.states, coefficients: new Float64Array(expectedValue.coefficients).fill(0, 0, 1) };
    const worth = (state: readonly number[], control: readonly number[]): number => {
      const reward = problem.reward(state, control);
      if (!(reward < Infinity)) {
        throw new InputError(
          `reward is ${reward} at state (${state.join(", ")}) and control (${control.join(", ")}). Narrow controlBounds to where it has a value.`,
        );
      }
      let later = 0;
      for (const { shocks, probability } of this.outcomes) {
        later += probability * sumSeries(shape, this.next(state, control, shocks));
      }
      return reward + problem.discountFactor * later;
    };
    const maximize =
      problem.maximizer?.(shape) ??
      ((state: readonly number[]): number[] =>
        searchControls((control) => worth(state, control), problem.controlBounds(state), state));
    return (state) => {
      const control = maximize(state);
      const value = worth(state, control);
      if (value === -Infinity) {
        throw new InputError(
          `No control with a finite reward was found at state (${state.join(", ")}). Narrow controlBounds or the axes to what is feasible.`,
        );
      }
      return { value: value + problem.discountFactor * level, control };
    };
  }
}

/** The product of each combination of one weight from every list. */
export function products(lists: readonly ArrayLike<number>[]): number[] {
  return combinations(lists).map((weights) => weights.reduce((product, weight) => product * weight, 1));
}
