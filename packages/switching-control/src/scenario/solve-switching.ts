import type { OrnsteinUhlenbeck } from "@penstock/diffusion-fundamentals";
import { controlForPart, type RunControl } from "@penstock/numerics";
import type { PriceCurveFit } from "../fit-price-curve.js";
import { describeRule, type SliceRule, type SwitchingRule } from "../rule.js";
import { solveStore } from "../solve-rule.js";
import { alongRange, union } from "../tank/grid.js";
import { resolveScenario } from "./adapt-to-series.js";
import { PARTS, replayHeldOut } from "./held-out.js";
import { findIntervals, type SwitchingIntervals } from "./intervals.js";
import { buildModel, demandShift, type Model } from "./model.js";
import { replayRule, type SwitchingReplay } from "./replay.js";
import type { Switching, SwitchingOptions } from "./schema.js";
import type { SwitchingSeries } from "./series.js";
import { replayWarnings, ruleWarnings } from "./warnings.js";

const CURVE_CELLS = 200;

/** One slice's rule, in MW of excess demand. */
export interface SwitchingSlice extends SliceRule {
  /** With a temperature: the same two thresholds in the shifted demand that sets the price. */
  readonly shifted?: Pick<SliceRule, "chargeBelow" | "dischargeAbove">;
}

/** The result of `solveSwitching`. */
export interface SwitchingResult extends Pick<SwitchingRule, "residual" | "iterations"> {
  /** The expected discounted profit of the empty store at `start`. */
  readonly value: number;
  /** From the bottom slice up. */
  readonly slices: readonly SwitchingSlice[];
  /** The price per MWh and the value of the empty and the full store, over the process's usual range of x. */
  readonly curves: Readonly<Record<"x" | "price" | "emptyValue" | "fullValue", Float64Array>>;
  /** Null unless the process is `fitted-ou`. */
  readonly fittedProcess: OrnsteinUhlenbeck | null;
  /** Null unless the price is `fitted`. */
  readonly priceFit: Omit<PriceCurveFit, "warnings"> | null;
  /** Null if nothing is learned from data, if `bootstrap.replicates` is 0, or if most resamples gave no rule. */
  readonly intervals: SwitchingIntervals | null;
  /** On the data that the rule was learned from. Null if nothing is learned from data. */
  readonly replay: SwitchingReplay | null;
  /** Each third of the data under the rule learned from the other two. Null also if those are too little to learn from. */
  readonly heldOut: SwitchingReplay | null;
  readonly warnings: string[];
}

/**
 * The optimal charge and discharge regions of a scenario, and what they are worth. With a series, what the scenario
 * leaves out is learned from it; see `adaptToSeries`.
 *
 * @example solveSwitching({ slices: 1 }).slices[0].chargeBelow // −6791.62
 */
export function solveSwitching(
  options: SwitchingOptions,
  series?: SwitchingSeries,
  control: RunControl = {},
): SwitchingResult {
  const scenario = resolveScenario(options, series);
  const model = buildModel(scenario, series);
  const { priceFit, fittedProcess = null } = model;
  const isLearned = priceFit !== undefined || scenario.process.kind === "data" || fittedProcess !== null;
  const replicates = isLearned ? scenario.bootstrap.replicates : 0;
  const firstShare = isLearned ? 1 / (1 + PARTS + replicates) : 1;
  const store = solveStore(model.problem, controlForPart(control, 0, firstShare));
  const rule = describeRule(store);
  const replay = series && isLearned ? replayRule(store.tanks, scenario, model, series) : null;
  const heldOut =
    series && isLearned
      ? replayHeldOut(scenario, series, controlForPart(control, firstShare, (1 + PARTS) * firstShare))
      : null;
  const curves = curvesOf(rule, model);
  const thresholds = rule.slices
    .flatMap((slice) => [slice.chargeBelow, slice.dischargeAbove])
    .filter((x) => x !== null);
  const warnings = [
    ...(series && !isLearned ? ["The data were not used, because the scenario states its process and its price."] : []),
    ...model.warningsFor(thresholds),
    ...(priceFit?.warnings ?? []),
    ...ruleWarnings(rule.slices, model.fundamentals),
    ...(replay ? replayWarnings(heldOut ?? replay) : []),
    ...(replay && !heldOut
      ? [
          "No rule could be learned from two thirds of the data, so none was tested on data that it had not seen. Give more data.",
        ]
      : []),
  ];
  const value = rule.valueAt(scenario.start);
  const { intervals, warnings: doubts } =
    series && replicates > 0
      ? findIntervals(scenario, series, { value, x: curves.x }, controlForPart(control, (1 + PARTS) * firstShare, 1))
      : { intervals: null, warnings: [] };
  return {
    value,
    slices: scenario.temperature ? rule.slices.map((slice) => withShifted(slice, scenario)) : rule.slices,
    residual: rule.residual,
    iterations: rule.iterations,
    curves,
    fittedProcess,
    priceFit: priceFit ? { points: priceFit.points, explained: priceFit.explained } : null,
    intervals,
    replay,
    heldOut,
    warnings: [...warnings, ...doubts],
  };
}

function withShifted(slice: SliceRule, scenario: Switching): SwitchingSlice {
  const { offset, stretch } = demandShift(scenario);
  const shift = (x: number | null): number | null => (x === null ? null : offset + stretch * x);
  return { ...slice, shifted: { chargeBelow: shift(slice.chargeBelow), dischargeAbove: shift(slice.dischargeAbove) } };
}

function curvesOf(rule: SwitchingRule, { fundamentals, price }: Model): SwitchingResult["curves"] {
  const even = Array.from({ length: CURVE_CELLS + 1 }, (_, k) => alongRange(fundamentals, k / CURVE_CELLS));
  const kinks = price.kinks.filter((kink) => kink > even[0] && kink < even[CURVE_CELLS]);
  const x = Float64Array.from(union(even, kinks));
  return {
    x,
    price: x.map(price.at),
    emptyValue: x.map((at) => rule.valueAt(at)),
    fullValue: x.map((at) => rule.valueAt(at, rule.slices.length)),
  };
}
