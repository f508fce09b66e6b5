import { InputError } from "@penstock/numerics";
import type { Role } from "../market.js";
import { counted } from "../text/wording.js";
import { showInstant, showLength } from "../time/calendar.js";
import { countMissing, explainGaps, findGaps, interpolate, stepsWithin } from "./gaps.js";
import { countUpTo, type Series, type Span, type Steps, sliceSteps } from "./series.js";
import type { Warnings } from "./warnings.js";

/** What to do with missing values. "report" leaves them as NaN. */
export type GapRule = "refuse" | "interpolate" | "report";

/** The time over which a series can give values. Nothing can be interpolated before its first value or after its last. */
export function spanOf({ startMs, endMs, values }: Steps, rule: GapRule): Span {
  const isUsable = (value: number): boolean => rule !== "interpolate" || !Number.isNaN(value);
  return { fromMs: startMs[values.findIndex(isUsable)], toMs: endMs[values.findLastIndex(isUsable)] };
}

/** The time that all the series share. */
export function sharedSpan(series: ReadonlyMap<Role, Series>, rule: GapRule): Span {
  const spans = [...series.values()].map((one) => spanOf(one, rule));
  const shared = {
    fromMs: Math.max(...spans.map(({ fromMs }) => fromMs)),
    toMs: Math.min(...spans.map(({ toMs }) => toMs)),
  };
  if (shared.fromMs < shared.toMs) return shared;
  const each = [...series].map(
    ([role, { pieces }], i) => `the ${role} in ${pieces[0].label} runs ${showSpan(spans[i])}`,
  );
  throw new InputError(`The series share no time: ${each.join(", and ")}. Give files for the same dates.`);
}

/** The leading series' steps that start within the window and lie wholly within the shared span. */
export function findGrid(lead: Series, shared: Span, window: Span): Steps {
  const fromMs = Math.max(shared.fromMs, window.fromMs);
  const steps = stepsWithin(lead, { fromMs, toMs: Math.max(fromMs, Math.min(shared.toMs, window.toMs)) });
  const last = Math.min(countUpTo(steps.endMs, shared.toMs), countUpTo(steps.startMs, window.toMs - 1));
  const grid = sliceSteps(steps, countUpTo(steps.startMs, fromMs - 1), last);
  if (grid.values.length > 0) return grid;
  throw new InputError(`No step is left: the data run ${showSpan(shared)}. Change --from or --to.`);
}

/** A series' mean over each step of the grid. */
export function valuesOn(grid: Steps, role: Role, series: Series, rule: GapRule, warnings: Warnings): Float64Array {
  const span = spanOf(grid, "report");
  const covered = spanOf(series, rule);
  if (covered.fromMs > span.fromMs || covered.toMs < span.toMs) {
    throw new InputError(
      `${series.pieces[0].label}: the ${role} runs only ${showSpan(covered)}. Give --from and --to within that.`,
    );
  }
  const fault = series.faults.find(({ atMs }) => atMs >= span.fromMs && atMs < span.toMs);
  if (fault) throw new InputError(fault.describe());
  let steps = stepsWithin(series, span);
  const gaps = rule === "report" ? [] : findGaps(steps);
  if (gaps.length > 0) {
    if (rule === "refuse") throw new InputError(explainGaps(role, series, gaps));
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
