import type { Decision, Model } from "../model.js";
import type { Adaptation } from "./adapt.js";
import { type Basis, haarTransform, levelAndPosition } from "./haar.js";

/** A basis function of one iteration: a cell of the paper's Figure 6. */
export interface WaveletCoefficient {
  /** The paper's a: −1 for the constant, then 0, 1, … as the functions get finer. */
  readonly level: number;
  /** The paper's b: from 0 at the highest prices to 2^level − 1 at the lowest. */
  readonly position: number;
  /** |λ|, with each input measured in shares of its range. */
  readonly size: number;
  /** What becomes of it in the next iteration. An `inserted` function is not in use yet. */
  readonly fate: "kept" | "deleted" | "inserted";
}

/** Inputs closer than this share of their range count as equal. */
const SAME = 1e-6;

/** The size of each Haar coefficient of the decisions in price order: the root sum of squares over the inputs. */
export function coefficientSizes(model: Model, sorted: readonly Decision[], hours: readonly number[]): Float64Array {
  const transforms = inputRanges(model).map((range, i) =>
    haarTransform(
      sorted.map(({ inputs }) => inputs[i] / range),
      hours,
    ),
  );
  return transforms[0].map((_, index) => Math.hypot(...transforms.map((coefficients) => coefficients[index])));
}

/** For each decision but the last, whether the next has another mode or other inputs. */
export function changes(model: Model, decisions: readonly Decision[]): boolean[] {
  const ranges = inputRanges(model);
  return decisions.slice(1).map(({ mode, inputs }, k) => {
    const before = decisions[k];
    return mode !== before.mode || inputs.some((input, i) => Math.abs(input - before.inputs[i]) > SAME * ranges[i]);
  });
}

export function describeBasis(basis: Basis, sizes: Float64Array, next: Adaptation): WaveletCoefficient[] {
  const deleted = new Set(next.deleted);
  return [0, ...basis, ...next.inserted]
    .sort((a, b) => a - b)
    .map((index) => ({
      ...levelAndPosition(index),
      size: sizes[index],
      fate: deleted.has(index) ? "deleted" : index === 0 || basis.has(index) ? "kept" : "inserted",
    }));
}

function inputRanges({ modes }: Model): number[] {
  return modes[0].min.map(
    (_, i) => Math.max(...modes.map(({ max }) => max[i])) - Math.min(...modes.map(({ min }) => min[i])) || 1,
  );
}
