import { bisector } from "d3-array";
import type { Frame } from "./layer.js";
import { type Run, slice, summarize } from "./thin.js";

/** A mark's values as they were given, along coordinates. `x` has one more entry if they are held for a step. */
export interface Probed {
  x: Float64Array;
  values: ArrayLike<number | string | null>;
  /** The top of a band, whose `values` are its bottom. */
  highs?: ArrayLike<number | null>;
  label?: string;
  color?: string;
}

/** Lets the frame read a series, slice by slice as it is thinned. Nothing is computed until a reader asks. */
export function addProbe(frame: Frame, { x, values, highs, label, color }: Probed): void {
  const held = x.length > values.length;
  let runs: Run[] | undefined;
  frame.probes.push((at, shift) => {
    if (!runs) {
      const slices = slice(x, values.length, frame.x);
      runs = slices.ordered ? slices.runs.filter(({ start }) => !Number.isNaN(x[start])) : [];
    }
    if (held && !(at >= x[0] && at <= x[values.length])) return undefined;
    const middle = ({ start, end }: Run): number => (x[start] + x[end - 1]) / 2;
    const index = held ? bisector(({ start }: Run) => x[start]).right(runs, at) - 1 : bisector(middle).center(runs, at);
    const run = runs[index + shift];
    if (!run) return undefined;
    const [low, high] = [values, highs ?? values].map((column) => {
      const part: unknown[] = Array.prototype.slice.call(column, run.start, run.end);
      return summarize(
        Float64Array.from(part, (value) => (Number.isFinite(value) ? Number(value) : NaN)),
        { start: 0, end: part.length },
      );
    });
    const from = x[run.start];
    const to = held || run.end - run.start > 1 ? x[Math.min(run.end, x.length - 1)] : from;
    return {
      from,
      to: Number.isNaN(to) ? from : to,
      label,
      color,
      value: highs ? undefined : low.mean,
      range: [low.min, high.max],
    };
  });
}
