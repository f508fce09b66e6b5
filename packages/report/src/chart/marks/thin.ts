import type { Scale } from "../axes/scale.js";

/** Consecutive points that are drawn as one: from `start` up to, but not including, `end`. */
export interface Run {
  start: number;
  end: number;
}

/** A series cut into runs. */
export interface Slices {
  runs: Run[];
  /** Whether any run may hold several points. */
  thinned: boolean;
  /** Whether x ascends, so that each run is a narrow upright slice of the frame. */
  ordered: boolean;
  /** What a run spans, in words: "day", "6-hour period". */
  span: string;
}

/** Up to this many points for each pixel of width are drawn as they are. */
const POINTS_PER_PIXEL = 1.25;
const SLICE_PIXELS = 1.8;

/** Slices of time divide a day or hold whole days. Other lengths would beat against a daily cycle. */
const DURATIONS = [
  { unit: "minute", ms: 60_000, multiples: [1, 5, 15, 30] },
  { unit: "hour", ms: 3_600_000, multiples: [1, 2, 3, 6, 12] },
  { unit: "day", ms: 86_400_000, multiples: [1, 2, 3] },
  { unit: "week", ms: 604_800_000, multiples: [1, 2, 4, 8, 13, 26, 52] },
].flatMap(({ unit, ms, multiples }) =>
  multiples.map((multiple) => ({ width: ms * multiple, span: multiple === 1 ? unit : `${multiple}-${unit} period` })),
);

/** Cuts the first `count` points into at most about one run for each pixel, leaving out those far from view. */
export function slice(x: Float64Array, count: number, scale: Scale): Slices {
  const ordered = scale.ruler.ascends(x);
  let first = 0;
  let last = count;
  if (ordered) {
    while (first + 1 < last && x[first + 1] <= scale.low) first++;
    while (last - 1 > first && x[last - 2] >= scale.high) last--;
  }
  // A curve that doubles back, such as a loop, needs more points than one that crosses the frame once.
  const thinned = last - first > POINTS_PER_PIXEL * scale.length * (ordered ? 1 : 4);
  const { width, span } = sliceWidth(scale);
  const origin = scale.ruler.origin ?? scale.ruler.fixed?.[0] ?? x.find(Number.isFinite) ?? 0;
  const runs: Run[] = [];
  for (let start = first, end = first + 1; start < last; start = end++) {
    if (thinned && ordered) {
      const next = origin + (Math.floor((x[start] - origin) / width) + 1) * width;
      while (end < last && !(x[end] >= next) && !Number.isNaN(next)) end++;
    } else if (thinned) end = Math.min(last, start + Math.ceil(count / scale.length));
    runs.push({ start, end });
  }
  return { runs, thinned, ordered, span };
}

function sliceWidth(scale: Scale): { width: number; span: string } {
  const width = SLICE_PIXELS / scale.pixelsPerUnit;
  const round = DURATIONS.find((duration) => duration.width >= width && duration.width <= 5 * width);
  return (scale.ruler.scale === "time" && round) || { width, span: "narrow slice" };
}

/** What is known of a run's values once its gaps are left out. With nothing but gaps, the values are NaN. */
export interface Summary {
  min: number;
  max: number;
  mean: number;
  minIndex: number;
  maxIndex: number;
  /** The distance that the values travel up and down, beyond one sweep of their range. */
  wiggle: number;
}

export function summarize(values: Float64Array, { start, end }: Run): Summary {
  let minIndex = start;
  let maxIndex = start;
  let count = 0;
  let sum = 0;
  let travel = 0;
  let previous = NaN;
  for (let i = start; i < end; i++) {
    const value = values[i];
    if (Number.isNaN(value)) continue;
    if (count === 0 || value < values[minIndex]) minIndex = i;
    if (count === 0 || value > values[maxIndex]) maxIndex = i;
    if (count++ > 0) travel += Math.abs(value - previous);
    sum += value;
    previous = value;
  }
  const min = values[minIndex];
  const max = values[maxIndex];
  return { min, max, mean: sum / count, minIndex, maxIndex, wiggle: count > 0 ? travel - (max - min) : 0 };
}
