import { InputError } from "@penstock/numerics";
import { checkFactors, type FactorModel, type FactorValues } from "./model.js";

/** The options of `traceThresholds` and `marchThresholds`. */
export interface TraceOptions extends FactorModel {
  /** The name of the factor that varies. */
  readonly along: string;
  /** Its values, in the order to visit them. At most 250,000. */
  readonly values: ArrayLike<number>;
  /** The value of every other factor. */
  readonly at?: FactorValues;
}

/** Thresholds in the units of the process, with an entry for each point, and null where the rule has none. */
export interface ThresholdColumns {
  readonly chargeBelow: (number | null)[];
  readonly dischargeAbove: (number | null)[];
}

/** Checks a path, and gives the values of all factors at each of its points. */
export function pointsOf(options: TraceOptions): (i: number) => FactorValues {
  const { along, values, at = {} } = options ?? {};
  if (typeof along !== "string") throw new InputError("along must be the name of the factor that varies.");
  checkFactors(options, at, { [along]: values });
  return (i) => ({ ...at, [along]: values[i] });
}
