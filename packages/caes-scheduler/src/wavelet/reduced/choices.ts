import { clamp } from "@penstock/numerics";
import type { Decision, Model } from "../model.js";

/** A change of the inputs that the linear model may make, in whole or in part. */
export interface Move {
  readonly by: readonly number[];
  /** The share of the move at which its effect is measured: 1 gives a chord, and a small share a tangent. */
  readonly probe: number;
}

/** A mode that a group may take: a point in it, and the moves from that point. */
export interface Choice {
  readonly centre: Decision;
  /** The shares taken of one family's moves add up to at most 1, and the effects of the families add. */
  readonly families: readonly (readonly Move[])[];
}

/** The pieces into which the range of a mode with 1, 2 or 3 free inputs is cut, along each. Tuned. */
const PIECES = [4, 3, 2];

/** The step of a finite difference, as a share of the range. */
export const DIFFERENCE = 1e-4;

/** Every mode over its whole range: on a grid of its free inputs, or along each alone where a grid would be large. */
export function anyMode(model: Model, current: Decision): Choice[] {
  return model.modes.map(({ min, max }, mode) => {
    const centre = mode === current.mode ? current : { mode, inputs: min.map((low, i) => (low + max[i]) / 2) };
    const freeInputs = min.filter((low, i) => low < max[i]).length;
    const pieces = PIECES[freeInputs - 1] ?? PIECES[0];
    const knots = (i: number): number[] =>
      Array.from({ length: pieces + 1 }, (_, piece) => min[i] + ((max[i] - min[i]) * piece) / pieces);
    return { centre, families: (freeInputs > PIECES.length ? alongEach : acrossAll)(offsets(model, centre, knots)) };
  });
}

/** The current mode, with each input free to move by `radius` of its range. The shorter moves show the curvature. */
export function nearby(model: Model, current: Decision, radius: number): Choice[] {
  const { min, max } = model.modes[current.mode];
  const knots = (i: number): number[] =>
    [-1, -0.25, 0.25, 1].map((share) => current.inputs[i] + share * radius * (max[i] - min[i]));
  return [{ centre: current, families: alongEach(offsets(model, current, knots)) }];
}

/** The current mode over its whole range, along its tangents. */
export function tangents(model: Model, current: Decision): Choice[] {
  const { min, max } = model.modes[current.mode];
  const families = alongEach(offsets(model, current, (i) => [min[i], max[i]])).map((moves) =>
    moves.map(({ by }) => ({ by, probe: Math.min(1, DIFFERENCE / moveLength(model, current, by)) })),
  );
  return [{ centre: current, families }];
}

/** A decision after a share of a move, kept within the mode's range. */
export function shifted(model: Model, { mode, inputs }: Decision, by: readonly number[], share: number): Decision {
  const { min, max } = model.modes[mode];
  return { mode, inputs: inputs.map((input, i) => clamp(input + share * by[i], min[i], max[i])) };
}

/** The length of a move, in shares of the mode's ranges. */
export function moveLength(model: Model, { mode }: Decision, by: readonly number[]): number {
  const { min, max } = model.modes[mode];
  return by.reduce((sum, change, i) => (change === 0 ? sum : sum + Math.abs(change) / (max[i] - min[i])), 0);
}

/** For each input, the different distances from a decision to its knots. */
function offsets(model: Model, { mode, inputs }: Decision, knots: (input: number) => number[]): number[][] {
  const { min, max } = model.modes[mode];
  return inputs.map((input, i) => {
    const distances = knots(i).map((knot) => clamp(knot, min[i], max[i]) - input);
    return [...new Set(distances.map((by) => (Math.abs(by) > 1e-12 * (max[i] - min[i]) ? by : 0)))];
  });
}

function alongEach(offsets: readonly (readonly number[])[]): Move[][] {
  const still = offsets.map(() => 0);
  return offsets.map((distances, i) => chords(distances.map((by) => still.with(i, by))));
}

function acrossAll(offsets: readonly (readonly number[])[]): Move[][] {
  const extend = (points: number[][], distances: readonly number[]): number[][] =>
    points.flatMap((point) => distances.map((by) => [...point, by]));
  return [chords(offsets.reduce(extend, [[]]))];
}

function chords(changes: readonly (readonly number[])[]): Move[] {
  return changes.filter((by) => by.some((change) => change !== 0)).map((by) => ({ by, probe: 1 }));
}
