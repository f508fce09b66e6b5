import { MAX_STEPS } from "../limits.js";
import type { Role } from "../market.js";
import { ChoiceError, choiceOf } from "../open-choice.js";
import { counted, quote } from "../text/wording.js";
import { showInstant } from "../time/calendar.js";
import { countUpTo, type Series, type Span, type Steps, sliceSteps } from "./series.js";

/** Consecutive steps with no value. */
export interface Gap extends Span {
  count: number;
}

/** The steps that touch a span, with a step of no value for each one that is absent. Those are as long as the one before. */
export function stepsWithin(series: Series, { fromMs, toMs }: Span): Steps {
  const { startMs, endMs, values } = series;
  const [first, last] = [countUpTo(endMs, fromMs), countUpTo(startMs, toMs - 1)];
  const holes: { after: number; stepMs: number; total: number; from: number; to: number }[] = [];
  let count = last - first;
  for (let t = Math.max(first - 1, 0); t < Math.min(last, startMs.length - 1); t++) {
    if (startMs[t + 1] === endMs[t]) continue;
    const stepMs = Math.max(
      endMs[t] - startMs[t],
      t > 0 && (endMs[t] - startMs[t]) % 60_000 ? endMs[t - 1] - startMs[t - 1] : 0,
    );
    const total = Math.max(1, Math.round((startMs[t + 1] - endMs[t]) / stepMs));
    const from = Math.min(total, Math.max(0, Math.floor((fromMs - endMs[t]) / stepMs)));
    const to = Math.max(from, Math.min(total, Math.ceil((toMs - endMs[t]) / stepMs)));
    holes.push({ after: t, stepMs, total, from, to });
    count += to - from;
    if (count > MAX_STEPS) {
      throw new ChoiceError(
        `${placeOf(series, startMs[t + 1])}: the time jumps from ${showInstant(endMs[t])} to ${showInstant(startMs[t + 1])}, which makes more than the limit of ${counted(MAX_STEPS, "step")}. Correct the date, or give --from and --to.`,
        choiceOf("from"),
      );
    }
  }
  if (holes.length === 0) return sliceSteps(series, first, last);

  const steps = {
    startMs: new Float64Array(count),
    endMs: new Float64Array(count),
    values: new Float64Array(count).fill(NaN),
  };
  let [at, next] = [0, first];
  const copyUpTo = (end: number): void => {
    for (; next < end; next++, at++)
      [steps.startMs[at], steps.endMs[at], steps.values[at]] = [startMs[next], endMs[next], values[next]];
  };
  for (const { after, stepMs, total, from, to } of holes) {
    copyUpTo(after + 1);
    for (let k = from; k < to; k++, at++) {
      steps.startMs[at] = endMs[after] + k * stepMs;
      steps.endMs[at] = k === total - 1 ? startMs[after + 1] : steps.startMs[at] + stepMs;
    }
  }
  copyUpTo(last);
  return steps;
}

export function findGaps({ startMs, endMs, values }: Steps): Gap[] {
  const gaps: Gap[] = [];
  for (let t = 0; t < values.length; t++) {
    if (!Number.isNaN(values[t])) continue;
    if (t === 0 || !Number.isNaN(values[t - 1])) gaps.push({ fromMs: startMs[t], toMs: 0, count: 0 });
    gaps[gaps.length - 1].toMs = endMs[t];
    gaps[gaps.length - 1].count++;
  }
  return gaps;
}

export function countMissing(gaps: readonly Gap[]): number {
  return gaps.reduce((sum, { count }) => sum + count, 0);
}

/** Says where a series has gaps, and what can be done about them. */
export function explainGaps(role: Role, series: Series, gaps: readonly Gap[]): string {
  const [{ fromMs, toMs, count }] = gaps;
  const all =
    gaps.length > 1 ? ` In all, ${counted(countMissing(gaps), "step")} are missing, in ${gaps.length} gaps.` : "";
  return (
    `${placeOf(series, fromMs)}: the ${role} (${quote(series.pieces[0].column)}) is missing for ${counted(count, "step")}, ` +
    `from ${showInstant(fromMs)} to ${showInstant(toMs)}.${all} Give --gaps interpolate, or keep clear with --from and --to.`
  );
}

/** Fills each missing value from the straight line between the series' nearest values, by the middles of the steps. */
export function interpolate(steps: Steps, series: Series): Steps {
  const middle = ({ startMs, endMs }: Steps, t: number): number => (startMs[t] + endMs[t]) / 2;
  let [before, after] = [-1, -1];
  const values = steps.values.map((value, t) => {
    if (!Number.isNaN(value)) return value;
    const ms = middle(steps, t);
    while (
      after < series.values.length - 1 &&
      (after < 0 || Number.isNaN(series.values[after]) || middle(series, after) < ms)
    ) {
      if (!Number.isNaN(series.values[after] ?? NaN)) before = after;
      after++;
    }
    const share = (ms - middle(series, before)) / (middle(series, after) - middle(series, before));
    return series.values[before] + share * (series.values[after] - series.values[before]);
  });
  return { ...steps, values };
}

/** The row for an instant or, if it has none, the next row. */
function placeOf({ pieces }: Series, ms: number): string {
  const piece = pieces.find(({ endMs }) => endMs[endMs.length - 1] > ms) ?? pieces[pieces.length - 1];
  const step = Math.min(countUpTo(piece.endMs, ms), piece.endMs.length - 1);
  return piece.startMs[step] <= ms ? piece.place(step) : piece.place(step).replace(/, row (\d+)$/, ", next to row $1");
}
