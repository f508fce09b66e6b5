import { ConvergenceError, checkpoint, InputError, type RunControl } from "@penstock/numerics";
import { growthRate, isSeparable, payoffsAt } from "./model.js";
import { pointsOf, type ThresholdColumns, type TraceOptions } from "./path.js";
import { cancellingMove, isInside, smoothFit } from "./smooth-fit.js";
import { solveDirectly } from "./solve-directly.js";

/**
 * The paper's marching scheme (15)–(16): one solve at the first value, then a first-order step to each of the others.
 * Its error is proportional to the step and is never corrected. `traceThresholds` is exact at much the same cost.
 */
export function marchThresholds(options: TraceOptions, control: RunControl = {}): ThresholdColumns {
  const { fundamentals, along, values } = options ?? {};
  const point = pointsOf(options);
  if (!isSeparable(options, along)) {
    throw new InputError(`Marching needs a separable factor, and ${along} is not one; use traceThresholds.`);
  }
  let { pair } = solveDirectly(options, point(0));
  if (!pair) {
    throw new InputError(
      `Marching needs two thresholds with only waiting between them, and at ${along} = ${values[0]} the best rule is not so; use traceThresholds.`,
    );
  }
  const columns = { chargeBelow: [pair.chargeBelow], dischargeAbove: [pair.dischargeAbove] };
  for (let i = 1; i < values.length; i++) {
    checkpoint(control, i / values.length);
    const [onCharge, onDischarge] = (["charge", "discharge"] as const).map(
      (side) => (values[i] - values[i - 1]) * growthRate(options, along, side, values[i - 1]),
    );
    const move = cancellingMove(smoothFit(fundamentals, payoffsAt(options, point(i - 1)), pair), onCharge, onDischarge);
    pair = {
      chargeBelow: pair.chargeBelow + move.chargeBelow / (1 + onCharge),
      dischargeAbove: pair.dischargeAbove + move.dischargeAbove / (1 + onDischarge),
    };
    if (!isInside(fundamentals, pair)) {
      throw new ConvergenceError(
        `Marching lost the thresholds at ${along} = ${values[i]}; use smaller steps or traceThresholds.`,
      );
    }
    columns.chargeBelow.push(pair.chargeBelow);
    columns.dischargeAbove.push(pair.dischargeAbove);
  }
  return columns;
}
