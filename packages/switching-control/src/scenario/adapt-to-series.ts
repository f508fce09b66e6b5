import { checkSeries, parseOptions } from "@penstock/numerics";
import type { RuleOptions } from "../solve-rule.js";
import { bestEstimator } from "./held-out.js";
import { buildModel } from "./model.js";
import { type Switching, type SwitchingOptions, switchingSchema } from "./schema.js";
import type { SwitchingSeries } from "./series.js";

/**
 * Fills in what a scenario leaves out from the data rather than from the paper: the process is learned, by the
 * estimator whose rule earns more on data that its fit did not see; the price curve is fitted if there are prices; and
 * a learned process starts at its median. `solveSwitching` does this itself.
 */
export function adaptToSeries(options: SwitchingOptions, series: SwitchingSeries): SwitchingOptions {
  if (typeof options !== "object" || options === null) return options;
  const count = checkSeries({ x: series?.x });
  const process = withKind(options.process, "data", ["estimator", "lagHours"]);
  const price = series.price ? withKind(options.price, "fitted", ["bins"]) : options.price;
  const isLearned = process?.kind === "data" || process?.kind === "fitted-ou";
  const wantsStart = isLearned && options.start === undefined;
  const adapted = {
    ...options,
    process,
    price,
    ...(wantsStart && { start: Float64Array.from(series.x).sort()[count >> 1] }),
  };
  if (process?.kind !== "data" || process.estimator !== undefined) return adapted;
  // Anything malformed is left for the caller's own check to refuse.
  const { data: scenario } = switchingSchema.safeParse(adapted);
  return scenario ? { ...adapted, process: { ...process, estimator: bestEstimator(scenario, series) } } : adapted;
}

export function resolveScenario(options: SwitchingOptions, series?: SwitchingSeries): Switching {
  return parseOptions(switchingSchema, series ? adaptToSeries(options, series) : options);
}

/**
 * The process and payoffs that a scenario describes, ready for `solveRule`.
 *
 * @example solveRule(switchingProblem({ slices: 10 })).valueAt(0, 4)
 */
export function switchingProblem(options: SwitchingOptions, series?: SwitchingSeries): Required<RuleOptions> {
  return buildModel(resolveScenario(options, series), series).problem;
}

/** A group that is left out, or has only keys of the data's kind, takes that kind. */
function withKind<Group>(group: Group, kind: string, keys: readonly string[]): Group {
  const isOpen =
    group === undefined || (group?.constructor === Object && Object.keys(group).every((key) => keys.includes(key)));
  return isOpen ? ({ kind, ...group } as Group) : group;
}
