import type { DiffusionSeries } from "@penstock/diffusion-fundamentals";
import { checkSeries } from "@penstock/numerics";
import type { SwitchingOptions } from "./schema.js";

/** Excess demand in MW as `x`, and perhaps the price per MWh in the same steps. */
export interface SwitchingSeries extends DiffusionSeries {
  readonly price?: ArrayLike<number>;
}

/**
 * Fills in what a scenario leaves out from the data rather than from the paper: the process is learned, the price
 * curve is fitted if there are prices, and a learned process starts at its median. `solveSwitching` does this itself.
 */
export function adaptToSeries(options: SwitchingOptions, series: SwitchingSeries): SwitchingOptions {
  if (typeof options !== "object" || options === null) return options;
  const count = checkSeries({ x: series.x });
  const process = withKind(options.process, "data", ["estimator", "lagHours"]);
  const price = series.price ? withKind(options.price, "fitted", ["bins"]) : options.price;
  const isLearned = process?.kind === "data" || process?.kind === "fitted-ou";
  const wantsStart = isLearned && options.start === undefined;
  return { ...options, process, price, ...(wantsStart && { start: Float64Array.from(series.x).sort()[count >> 1] }) };
}

/** A group that is left out, or has only keys of the data's kind, takes that kind. */
function withKind<Group>(group: Group, kind: string, keys: readonly string[]): Group {
  const isOpen =
    group === undefined || (group?.constructor === Object && Object.keys(group).every((key) => keys.includes(key)));
  return isOpen ? ({ kind, ...group } as Group) : group;
}
