import { type SliceRule, solveRule } from "@penstock/switching-control";
import { type FactorModel, type FactorValues, payoffsAt } from "./model.js";
import type { Pair } from "./smooth-fit.js";

/** A slice's control points, as in a `SliceRule`: null where it has none. */
export type Thresholds = Pick<SliceRule, "chargeBelow" | "dischargeAbove">;

export interface Solved extends Thresholds {
  /** Set if the store only waits between the two, so that the paper's equations tie them together. */
  readonly pair?: Pair;
}

/** The global optimum, from cold. */
export function solveDirectly(model: FactorModel, at: FactorValues): Solved {
  const [slice] = solveRule({ fundamentals: model.fundamentals, payoffs: payoffsAt(model, at) }).slices;
  const { chargeBelow, dischargeAbove } = slice;
  if (chargeBelow === null || dischargeAbove === null) return { chargeBelow, dischargeAbove };
  const ends = [...slice.chargeRegions, ...slice.dischargeRegions].flat();
  const isPair = chargeBelow < dischargeAbove && !ends.some((x) => x !== null && x > chargeBelow && x < dischargeAbove);
  return { chargeBelow, dischargeAbove, pair: isPair ? { chargeBelow, dischargeAbove } : undefined };
}
