import { bootstrapSeries } from "@penstock/diffusion-fundamentals";
import { InputError, type RunControl } from "@penstock/numerics";
import { solveRule } from "../solve-rule.js";
import { buildModel } from "./model.js";
import type { Switching } from "./schema.js";
import type { SwitchingSeries } from "./series.js";

/** `[low, high]`. An end is null if in that many resamples there was no such threshold. */
export type ConfidenceInterval = readonly [low: number | null, high: number | null];

/** Block-bootstrap percentile intervals. Each resample learns the process and the price curve again, and is solved. */
export interface SwitchingIntervals {
  readonly confidence: number;
  /** The number of resamples that gave a rule. */
  readonly replicates: number;
  readonly blockHours: number;
  readonly value: ConfidenceInterval;
  readonly slices: readonly { readonly chargeBelow: ConfidenceInterval; readonly dischargeAbove: ConfidenceInterval }[];
  /** The lowest and highest price, at each x of the result's `curves`. */
  readonly price: { readonly low: Float64Array; readonly high: Float64Array };
}

/** Intervals around an estimate. Data too thin to resample give a warning instead, so that the rule is not lost. */
export function findIntervals(
  scenario: Switching,
  series: SwitchingSeries,
  estimate: { value: number; x: Float64Array },
  control: RunControl,
): { intervals: SwitchingIntervals | null; warnings: string[] } {
  try {
    const { warnings, ...intervals } = bootstrapRule(scenario, series, estimate.x, control);
    const [low, high] = intervals.value;
    if (estimate.value < (low ?? 0) || estimate.value > (high ?? Infinity)) {
      warnings.push(
        "The value lies outside its own interval, as happens when blocks cut the series' slow swings. Raise bootstrap.blockHours.",
      );
    }
    return { intervals, warnings };
  } catch (error) {
    if (!(error instanceof InputError) || scenario.bootstrap.blockHours !== undefined) throw error;
    return { intervals: null, warnings: [error.message] };
  }
}

function bootstrapRule(
  scenario: Switching,
  { hours, x, price, startMs }: SwitchingSeries,
  pricedAt: Float64Array,
  control: RunControl,
): SwitchingIntervals & { warnings: string[] } {
  const { low, high, ...how } = bootstrapSeries(
    scenario.bootstrap,
    { hours, x, price, startMs },
    (resample) => {
      const model = buildModel(scenario, resample);
      const rule = solveRule(model.problem, { signal: control.signal });
      // A threshold that is missing lies beyond every x: on one side if the slice never acts, else on the other.
      const thresholds = rule.slices.flatMap((slice) => [
        slice.chargeBelow ?? (slice.chargeRegions.length > 0 ? Infinity : -Infinity),
        slice.dischargeAbove ?? (slice.dischargeRegions.length > 0 ? -Infinity : Infinity),
      ]);
      return [rule.valueAt(scenario.start), ...thresholds, ...pricedAt.map(model.price.at)];
    },
    control,
  );
  const finite = (end: number): number | null => (Number.isFinite(end) ? end : null);
  const interval = (i: number): ConfidenceInterval => [finite(low[i]), finite(high[i])];
  return {
    ...how,
    value: interval(0),
    slices: Array.from({ length: scenario.slices }, (_, i) => ({
      chargeBelow: interval(2 * i + 1),
      dischargeAbove: interval(2 * i + 2),
    })),
    price: { low: low.slice(-pricedAt.length), high: high.slice(-pricedAt.length) },
  };
}
