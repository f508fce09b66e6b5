// Steps of their own for values that do not come one to each of a table's rows.
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../time/calendar.js";
import { typicalDistance } from "../time/step-lengths.js";
import { pick, type Steps } from "./series.js";

const USUAL_STEPS_MS = [5, 10, 15, 30, 60].map((minutes) => minutes * MINUTE_MS);
const FEWEST_SPARSE = 12;

/**
 * The means of consecutive steps of any lengths over even ones, or the steps as they are if they are even or over an
 * hour long. A step that has values for under half its length is missing.
 */
export function resample(steps: Steps): Steps {
  const { startMs, endMs, values } = steps;
  const typicalMs = typicalDistance(startMs);
  const isEven = startMs.every((ms, t) => endMs[t] - ms === typicalMs);
  const stepMs = USUAL_STEPS_MS.find((ms) => ms >= 0.9 * typicalMs);
  const spanMs = endMs[endMs.length - 1] - startMs[0];
  if (isEven || !stepMs || spanMs < 2 * stepMs || spanMs > 3660 * DAY_MS) return steps;
  const fromMs = Math.round(startMs[0] / stepMs) * stepMs;
  const starts = new Float64Array(Math.round((endMs[endMs.length - 1] - fromMs) / stepMs)).map(
    (_, t) => fromMs + t * stepMs,
  );
  let first = 0;
  const means = starts.map((from) => {
    while (endMs[first] <= from) first++;
    if (startMs[first] <= from && endMs[first] >= from + stepMs) return values[first];
    let [sum, coveredMs] = [0, 0];
    for (let k = first; startMs[k] < from + stepMs; k++) {
      const ms = Math.min(endMs[k], from + stepMs) - Math.max(startMs[k], from);
      if (!Number.isNaN(values[k])) [sum, coveredMs] = [sum + ms * values[k], coveredMs + ms];
    }
    return 2 * coveredMs >= stepMs ? sum / coveredMs : NaN;
  });
  return { startMs: starts, endMs: starts.map((ms) => ms + stepMs), values: means };
}

/**
 * The longer steps of a column that has a value only in every second or fourth row, say, as when half-hours share a
 * table with quarter-hours. Undefined for any other column.
 */
export function findSparseSteps(
  { startMs, endMs }: Omit<Steps, "values">,
  hasValue: (step: number) => boolean,
  marks: "start" | "end",
): (Omit<Steps, "values"> & { kept: number[] }) | undefined {
  const kept: number[] = [];
  for (let t = 0; t < startMs.length; t++) {
    if (!hasValue(t)) continue;
    if (kept.at(-1) === t - 1) return undefined;
    kept.push(t);
  }
  const marked = pick(marks === "start" ? startMs : endMs, kept);
  const stepMs = typicalDistance(marked);
  if (kept.length < FEWEST_SPARSE || stepMs > HOUR_MS || marked.some((ms) => ms % stepMs !== marked[0] % stepMs))
    return undefined;
  const starts = marks === "start" ? marked : marked.map((ms) => ms - stepMs);
  return { startMs: starts, endMs: starts.map((ms) => ms + stepMs), kept };
}
