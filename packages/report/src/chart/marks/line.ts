import { sum } from "d3-array";
import type { LineMark } from "../../document.js";
import { DASHES, type Layer, OPACITY, type Rulers } from "./layer.js";
import { addProbe } from "./probe.js";
import { type Run, slice, summarize } from "./thin.js";
import { fillsFrame, readX, ribbon, stroke, trace } from "./trace.js";

/** A line that wiggles by more than this many pixels in an average slice would be a blot. Tuned by eye. */
const BLOT_PIXELS = 3;

/** A line. A long, calm one keeps its turning points; a long, busy one becomes its mean within its range. */
export function lineLayer(mark: LineMark, rulers: Rulers, color: string): Layer {
  const y = rulers.y.read(mark.y);
  const x = readX(rulers.x, mark.x, y.length, mark.step);
  const step = mark.step ?? false;
  const dashes = mark.dashed ? DASHES : undefined;

  return (frame) => {
    addProbe(frame, { x, values: mark.y, label: mark.label, color });
    const { runs, thinned, ordered, span } = slice(x, y.length, frame.x);
    const own = ({ start }: Run): [number, number] => [y[start], y[start]];
    if (!thinned) {
      return stroke(trace(frame, x, runs, step, own), color, runs.length > frame.x.length / 3 ? 1.2 : 1.8, dashes);
    }

    const summaries = runs.map((run) => summarize(y, run));
    const wiggle = sum(summaries, (summary) => summary.wiggle) * frame.y.pixelsPerUnit;
    if (ordered && wiggle > BLOT_PIXELS * runs.length) {
      const edge = (key: "min" | "max" | "mean", width: number): string =>
        stroke(
          trace(frame, x, runs, key !== "mean", (_, i) => [summaries[i][key], 0]),
          color,
          width,
          dashes,
        );
      if (
        fillsFrame(
          frame,
          summaries.map(({ min, max }) => max - min),
        )
      ) {
        frame.notes.add(`Lines show the mean of each ${span}, and thin lines its lowest and highest value.`);
        return edge("min", 0.6) + edge("max", 0.6) + edge("mean", 1.2);
      }
      frame.notes.add(`Lines show the mean of each ${span}, and shading its lowest to highest value.`);
      const range = trace(frame, x, runs, true, (_, i) => [summaries[i].min, summaries[i].max]);
      return ribbon(range, color, OPACITY.range) + edge("mean", 1.2);
    }

    if (!ordered) frame.notes.add("Long lines are thinned to their extremes.");
    const turns: Run[] = [];
    runs.forEach((run, i) => {
      const kept = [run.start, summaries[i].minIndex, summaries[i].maxIndex, run.end - 1];
      if (!ordered) kept.push(summarize(x, run).minIndex, summarize(x, run).maxIndex);
      for (const start of kept.sort((a, b) => a - b))
        if (start !== turns.at(-1)?.start) turns.push({ start, end: start + 1 });
    });
    return stroke(trace(frame, x, turns, step, own), color, 1.5, dashes);
  };
}
