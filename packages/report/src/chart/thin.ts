import type { Side } from "./extent.js";

/** Consecutive points that are drawn as one: from `start` up to, but not including, `end`. */
export interface Run {
  start: number;
  end: number;
}

/** A series cut into runs. */
export interface Slices {
  x: Float64Array;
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
  multiples.map((multiple) => ({ ms: ms * multiple, span: multiple === 1 ? unit : `${multiple}-${unit} period` })),
);

/** Cuts the first `count` points into at most about one run for each pixel, leaving out those far from view. */
export function slice(x: Float64Array, count: number, side: Side): Slices {
  const { length, domain } = side;
  const ordered = ascends(x);
  let [first, last] = [0, count];
  while (ordered && first + 1 < last && x[first + 1] <= domain[0]) first++;
  while (ordered && last - 1 > first && x[last - 2] >= domain[1]) last--;
  // A curve that doubles back, such as a loop, needs more points than one that crosses the frame once.
  const thinned = last - first > POINTS_PER_PIXEL * length * (ordered ? 1 : 4);
  const least = side.scale === "time" ? (SLICE_PIXELS * (domain[1] - domain[0])) / length : NaN;
  const { ms, span = "narrow slice" } = DURATIONS.find(({ ms }) => ms >= least && ms <= 5 * least) ?? {};
  const origin = side.origin ?? side.fixed?.[0] ?? x.find(Number.isFinite) ?? 0;
  const runs: Run[] = [];
  for (let start = first, end = first + 1; start < last; start = end++) {
    if (thinned && ordered) {
      const next = ms
        ? origin + (Math.floor((x[start] - origin) / ms) + 1) * ms
        : side.invert(side.apply(x[start]) + SLICE_PIXELS);
      while (end < last && !(x[end] >= next) && !Number.isNaN(next)) end++;
    } else if (thinned) end = Math.min(last, start + Math.ceil(count / length));
    runs.push({ start, end });
  }
  return { x, runs, thinned, ordered, span };
}

/** Whether values never fall, gaps apart. */
function ascends(values: Float64Array): boolean {
  for (let i = 0, previous = -Infinity; i < values.length; i++) {
    if (values[i] < previous) return false;
    if (values[i] > previous) previous = values[i];
  }
  return true;
}

/** What is known of a run's values once its gaps are left out. With nothing but gaps, the values are NaN. */
export type Summary = Record<"min" | "max" | "mean" | "minIndex" | "maxIndex" | "travel", number>;

/** `travel` is the distance that the values go up and down. */
export function summarize(values: Float64Array, { start, end }: Run): Summary {
  let minIndex = start;
  let maxIndex = start;
  let count = 0;
  let total = 0;
  let travel = 0;
  let previous = NaN;
  for (let i = start; i < end; i++) {
    const value = values[i];
    if (Number.isNaN(value)) continue;
    if (count === 0 || value < values[minIndex]) minIndex = i;
    if (count === 0 || value > values[maxIndex]) maxIndex = i;
    if (count++ > 0) travel += Math.abs(value - previous);
    total += value;
    previous = value;
  }
  return { min: values[minIndex], max: values[maxIndex], mean: total / count, minIndex, maxIndex, travel };
}
