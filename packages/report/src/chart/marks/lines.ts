import type { Markish } from "@observablehq/plot";
import { sum } from "d3-array";
import type { Frame } from "../extent.js";
import type { Layer } from "../layer.js";
import { slice, summarize } from "../thin.js";
import { DASHES, fillsFrame, OPACITY, ribbon, stroke } from "./trace.js";

/** A line that wiggles by more than this many pixels in an average slice would be a blot. Tuned by eye. */
const BLOT_PIXELS = 3;

/** A line. A long, calm one keeps its turning points; a long, busy one becomes its mean within its range. */
export function line({ x, y, color, step = false, dashed }: Layer<"line">, frame: Frame): Markish {
  const pen = (strokeWidth: number) => ({ stroke: color, strokeWidth, strokeDasharray: dashed ? DASHES : undefined });
  const slices = slice(x, y.length, frame.x);
  const { runs, thinned, ordered, span } = slices;
  const through = (points: typeof runs, width: number): Markish =>
    stroke(
      { ...slices, runs: points },
      points.map(({ start }) => y[start]),
      step,
      pen(width),
    );
  if (!thinned) return through(runs, runs.length > frame.x.length / 3 ? 1.2 : 1.8);

  const summaries = runs.map((run) => summarize(y, run));
  const wiggle = sum(summaries, ({ min, max, travel }) => frame.y.apply(min + travel) - frame.y.apply(max));
  if (ordered && wiggle > BLOT_PIXELS * runs.length) {
    const [means, ...edges] = (["mean", "min", "max"] as const).map((key) => summaries.map((summary) => summary[key]));
    const outlined = fillsFrame(frame, edges);
    const range = outlined ? "thin lines its lowest and" : "shading its lowest to";
    frame.notes.add(`Lines show the mean of each ${span}, and ${range} highest value.`);
    return [
      outlined
        ? edges.map((edge) => stroke(slices, edge, true, pen(0.6)))
        : ribbon(slices, edges, true, { fill: color, fillOpacity: OPACITY.range }),
      stroke(slices, means, false, pen(1.2)),
    ];
  }

  if (!ordered) frame.notes.add("Long lines are thinned to their extremes.");
  const kept = new Set<number>();
  for (const { start, end } of runs) kept.add(start).add(end - 1);
  for (const { minIndex, maxIndex } of summaries.concat(ordered ? [] : runs.map((run) => summarize(x, run))))
    kept.add(minIndex).add(maxIndex);
  return through(
    Array.from(Int32Array.from(kept).sort(), (start) => ({ start, end: start + 1 })),
    1.5,
  );
}

/** A shaded range. A long one is thinned outwards, so it never looks narrower than it is. */
export function band({ x, low, high, color, step = false }: Layer<"band">, frame: Frame): Markish {
  const slices = slice(x, low.length, frame.x);
  const edges = [slices.runs.map((run) => summarize(low, run).min), slices.runs.map((run) => summarize(high, run).max)];
  if (!slices.thinned || !fillsFrame(frame, edges))
    return ribbon(slices, edges, slices.thinned || step, { fill: color, fillOpacity: OPACITY.band });
  frame.notes.add(`Thin lines show the widest range of each ${slices.span}.`);
  return edges.map((edge) => stroke(slices, edge, true, { stroke: color, strokeWidth: 0.6 }));
}
