import { controlForPart, InputError, type RunControl } from "@penstock/numerics";
import { checkFactors, type FactorModel, type FactorValues } from "./model.js";
import { type TraceResult, traceThresholds } from "./trace-thresholds.js";

/** The options of `controlSurface`. */
export interface SurfaceOptions extends FactorModel {
  /** The values of each factor that varies, with at most 250,000 combinations. Put the longest list last. */
  readonly over: Readonly<Record<string, ArrayLike<number>>>;
  /** The value of every other factor. */
  readonly at?: FactorValues;
}

/** A table with a row for each combination of the factors. The last factor varies fastest. */
export interface SurfaceResult extends TraceResult {
  readonly factors: Readonly<Record<string, Float64Array>>;
}

/** The optimal thresholds over any number of factors, by continuation along the last of them. */
export function controlSurface(options: SurfaceOptions, control: RunControl = {}): SurfaceResult {
  const { over = {}, at = {} } = options ?? {};
  const names = Object.keys(over);
  const along = names.at(-1);
  if (along === undefined) throw new InputError("over must give the values of at least one factor.");
  const count = checkFactors(options, at, over);
  let repeats = count;
  const factors = Object.fromEntries(
    names.map((name) => {
      const values = over[name];
      repeats /= values.length;
      return [
        name,
        Float64Array.from({ length: count }, (_, row) => values[Math.floor(row / repeats) % values.length]),
      ];
    }),
  );
  const values = over[along];
  const paths: TraceResult[] = [];
  for (let row = 0; row < count; row += values.length) {
    const fixed = { ...at, ...Object.fromEntries(names.map((name) => [name, factors[name][row]])) };
    const part = controlForPart(control, row / count, (row + values.length) / count);
    paths.push(traceThresholds({ ...options, along, values, at: fixed }, part));
  }
  return {
    factors,
    chargeBelow: paths.flatMap((path) => path.chargeBelow),
    dischargeAbove: paths.flatMap((path) => path.dischargeAbove),
    directSolves: paths.reduce((sum, path) => sum + path.directSolves, 0),
  };
}
