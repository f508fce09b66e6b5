import {
  checkFactors,
  type FactorModel,
  type FactorValues,
  factorStep,
  growthRate,
  isSeparable,
  payoffsAt,
} from "./model.js";
import { cancellingMove, smoothFit } from "./smooth-fit.js";
import { solveDirectly, type Thresholds } from "./solve-directly.js";

/** The options of `thresholdSlopes`. */
export interface SlopeOptions extends FactorModel {
  /** The value of every factor. */
  readonly at: FactorValues;
}

/** The thresholds at a point, and for each factor their derivatives, per unit of that factor. */
export interface SlopeResult extends Thresholds {
  readonly slopes: Readonly<Record<string, Thresholds>>;
}

/**
 * How fast the thresholds move with each factor. For a separable factor these are the paper's equations (13)–(14) and
 * (19)–(20). For any other, or a rule with more regions between its thresholds, they are central differences.
 */
export function thresholdSlopes(options: SlopeOptions): SlopeResult {
  const { at = {} } = options ?? {};
  checkFactors(options, at);
  const { pair, ...thresholds } = solveDirectly(options, at);
  const fit = pair && smoothFit(options.fundamentals, payoffsAt(options, at), pair);
  const slopeFor = (name: string, y: number): Thresholds => {
    if (fit && isSeparable(options, name)) {
      return cancellingMove(fit, growthRate(options, name, "charge", y), growthRate(options, name, "discharge", y));
    }
    const step = factorStep(y);
    const [before, after] = [y - step, y + step].map((near) => solveDirectly(options, { ...at, [name]: near }));
    const slope = (from: number | null, to: number | null): number | null =>
      from === null || to === null ? null : (to - from) / (2 * step);
    return {
      chargeBelow: slope(before.chargeBelow, after.chargeBelow),
      dischargeAbove: slope(before.dischargeAbove, after.dischargeAbove),
    };
  };
  return {
    ...thresholds,
    slopes: Object.fromEntries(Object.entries(at).map(([name, y]) => [name, slopeFor(name, y)])),
  };
}
