import { sum } from "d3-array";
import type { BandMark, LineMark } from "../../document.js";
import { DASHES, type Layer, OPACITY, type Rulers } from "./layer.js";
import { slice, summarize } from "./thin.js";
import { fillsFrame, readX, ribbon, stroke } from "./trace.js";

/** A line that wiggles by more than this many pixels in an average slice would be a blot. Tuned by eye. */
const BLOT_PIXELS = 3;

/** A line. A long, calm one keeps its turning points; a long, busy one becomes its mean within its range. */
export function lineLayer(mark: LineMark, rulers: Rulers, color: string): Layer {
  const { step = false, label } = mark;
  const y = rulers.y.read(mark.y);
  const x = readX(rulers.x, mark.x, y.length, step);
  const pen = (strokeWidth: number) => ({
    stroke: color,
    strokeWidth,
    strokeDasharray: mark.dashed ? DASHES : undefined,
  });

  return (frame) => {
    frame.series.push({ x, values: mark.y, label, color });
    const slices = slice(x, y.length, frame.x);
    const { runs, thinned, ordered, span } = slices;
    const { min, max, mean, minIndex, maxIndex, travel } = summarize(y, runs);
    if (!thinned) return stroke(slices, min, step, pen(runs.length > frame.x.length / 3 ? 1.2 : 1.8));

    const wiggle = sum(runs, (_, i) => frame.y.apply(max[i]) - frame.y.apply(min[i] + travel[i]));
    if (ordered && wiggle > BLOT_PIXELS * runs.length) {
      const outlined = fillsFrame(frame, min, max);
      const range = outlined ? "thin lines its lowest and" : "shading its lowest to";
      frame.notes.add(`Lines show the mean of each ${span}, and ${range} highest value.`);
      return [
        outlined
          ? [min, max].map((edge) => stroke(slices, edge, true, pen(0.6)))
          : ribbon(slices, [min, max], true, { fill: color, fillOpacity: OPACITY.range }),
        stroke(slices, mean, false, pen(1.2)),
      ];
    }

    if (!ordered) frame.notes.add("Long lines are thinned to their extremes.");
    const across = ordered ? undefined : summarize(x, runs);
    const ends = runs.flatMap(({ start, end }) => [start, end - 1]);
    const kept = new Set([
      ...ends,
      ...minIndex,
      ...maxIndex,
      ...(across ? [...across.minIndex, ...across.maxIndex] : []),
    ]);
    const turns = Array.from(Int32Array.from(kept).sort(), (start) => ({ start, end: start + 1 }));
    return stroke({ ...slices, runs: turns }, summarize(y, turns).min, step, pen(1.5));
  };
}

/** A shaded range. A long one is thinned outwards, so it never looks narrower than it is. */
export function bandLayer(mark: BandMark, rulers: Rulers, color: string): Layer {
  const [low, high] = [rulers.y.read(mark.low), rulers.y.read(mark.high)];
  const x = readX(rulers.x, mark.x, low.length, mark.step);

  return (frame) => {
    frame.series.push({ x, values: mark.low, highs: mark.high, label: mark.label, color });
    const slices = slice(x, low.length, frame.x);
    const [{ min }, { max }] = [summarize(low, slices.runs), summarize(high, slices.runs)];
    if (!slices.thinned || !fillsFrame(frame, min, max))
      return ribbon(slices, [min, max], slices.thinned || !!mark.step, { fill: color, fillOpacity: OPACITY.band });
    frame.notes.add(`Thin lines show the widest range of each ${slices.span}.`);
    return [min, max].map((edge) => stroke(slices, edge, true, { stroke: color, strokeWidth: 0.6 }));
  };
}
