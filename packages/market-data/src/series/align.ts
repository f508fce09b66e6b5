import { InputError } from "@penstock/numerics";
import type { Role } from "../market.js";
import { ChoiceError, choiceOf } from "../open-choice.js";
import { counted } from "../text/wording.js";
import { showInstant, showLength } from "../time/calendar.js";
import { countMissing, explainGaps, findGaps, interpolate, stepsWithin } from "./gaps.js";
import type { Series, Span, Steps } from "./series.js";
import type { Warnings } from "./warnings.js";

/** What to do with missing values. "report" leaves them as NaN. */
export type GapRule = "refuse" | "interpolate" | "report";

/** The time over which a series can give values. Nothing can be interpolated before its first value or after its last. */
export function spanOf({ startMs, endMs, values }: Steps, rule: GapRule): Span {
  const isUsable = (value: number): boolean => rule !== "interpolate" || !Number.isNaN(value);
  return { fromMs: startMs[values.findIndex(isUsable)], toMs: endMs[values.findLastIndex(isUsable)] };
}

/** A series' mean over each step of the grid. */
export function valuesOn(grid: Steps, role: Role, series: Series, rule: GapRule, warnings: Warnings): Float64Array {
  const span = spanOf(grid, "report");
  const covered = spanOf(series, rule);
  if (covered.fromMs > span.fromMs || covered.toMs < span.toMs) {
    throw new ChoiceError(
      `${series.pieces[0].label}: the ${role} runs only ${showSpan(covered)}. Give --from and --to within that.`,
      choiceOf("from"),
    );
  }
  const fault = series.faults.find(({ atMs }) => atMs >= span.fromMs && atMs < span.toMs);
  if (fault) throw fault.open ? new ChoiceError(fault.describe(), fault.open) : new InputError(fault.describe());
  let steps = stepsWithin(series, span);
  const gaps = rule === "report" ? [] : findGaps(steps);
  if (gaps.length > 0) {
    if (rule === "refuse") throw new ChoiceError(explainGaps(role, series, gaps), choiceOf("gaps"));
    steps = interpolate(steps, series);
    const { fromMs, toMs } = gaps.reduce((longest, gap) =>
      gap.toMs - gap.fromMs > longest.toMs - longest.fromMs ? gap : longest,
    );
    warnings.add(
      `Interpolated ${counted(countMissing(gaps), `missing ${role} value`)}; the longest gap is ${showLength(toMs - fromMs)} from ${showInstant(fromMs)}.`,
    );
  }
  return average(steps, grid);
}

export function showSpan({ fromMs, toMs }: Span): string {
  return `from ${showInstant(fromMs)} to ${showInstant(toMs)}`;
}

/** Finer steps are averaged by their lengths, and a coarser step gives its value to each step within it. */
function average({ startMs, endMs, values }: Steps, grid: Steps): Float64Array {
  const means = new Float64Array(grid.values.length);
  for (let t = 0, k = 0; t < means.length; t++) {
    const from = grid.startMs[t];
    const to = grid.endMs[t];
    while (endMs[k] <= from) k++;
    if (endMs[k] >= to) {
      means[t] = values[k];
      continue;
    }
    let sum = 0;
    for (let j = k; startMs[j] < to; j++) sum += values[j] * (Math.min(endMs[j], to) - Math.max(startMs[j], from));
    means[t] = sum / (to - from);
  }
  return means;
}
