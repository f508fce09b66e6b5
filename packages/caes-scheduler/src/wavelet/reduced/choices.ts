import { clamp } from "../../clamp.js";
import type { Decision, Model } from "../model.js";

/** A change of one input that the linear model may make, in whole or in part. */
export interface Move {
  readonly input: number;
  readonly by: number;
  /** The share of the move at which its effect is measured: 1 gives a chord, and a small share a tangent. */
  readonly probe: number;
}

/** A mode that a group may take: a point in it, and the moves from that point. */
export interface Choice {
  readonly centre: Decision;
  readonly moves: readonly Move[];
}

/** The pieces into which a mode's range is cut when any mode may be chosen. Tuned. */
const PIECES = 4;

/** The step of a finite difference, as a share of the range. */
export const DIFFERENCE = 1e-4;

/** Every mode over its whole range. */
export function anyMode(model: Model, current: Decision): Choice[] {
  return model.modes.map(({ min, max }, mode) => {
    const centre = mode === current.mode ? current : { mode, inputs: min.map((low, i) => (low + max[i]) / 2) };
    const knots = (i: number): number[] =>
      Array.from({ length: PIECES + 1 }, (_, piece) => min[i] + ((max[i] - min[i]) * piece) / PIECES);
    return { centre, moves: movesTo(model, centre, knots) };
  });
}

/** The current mode, with each input free to move by `radius` of its range. The shorter moves show the curvature. */
export function nearby(model: Model, current: Decision, radius: number): Choice[] {
  const { min, max } = model.modes[current.mode];
  const knots = (i: number): number[] =>
    [-1, -0.25, 0.25, 1].map((share) => current.inputs[i] + share * radius * (max[i] - min[i]));
  return [{ centre: current, moves: movesTo(model, current, knots) }];
}

/** The current mode over its whole range, along its tangents. */
export function tangents(model: Model, current: Decision): Choice[] {
  const { min, max } = model.modes[current.mode];
  const moves = movesTo(model, current, (i) => [min[i], max[i]]).map(({ input, by }) => {
    return { input, by, probe: Math.min(1, (DIFFERENCE * (max[input] - min[input])) / Math.abs(by)) };
  });
  return [{ centre: current, moves }];
}

/** A decision with an input changed, and kept within the mode's range. */
export function shifted(model: Model, { mode, inputs }: Decision, input: number, by: number): Decision {
  const { min, max } = model.modes[mode];
  return { mode, inputs: inputs.with(input, clamp(inputs[input] + by, min[input], max[input])) };
}

function movesTo(model: Model, { mode, inputs }: Decision, knots: (input: number) => number[]): Move[] {
  const { min, max } = model.modes[mode];
  return inputs.flatMap((value, input) =>
    [...new Set(knots(input).map((knot) => clamp(knot, min[input], max[input]) - value))]
      .filter((by) => Math.abs(by) > 1e-12 * (max[input] - min[input]))
      .map((by) => ({ input, by, probe: 1 })),
  );
}
