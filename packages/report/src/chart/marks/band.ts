import type { BandMark } from "../../document.js";
import { type Layer, OPACITY, type Rulers } from "./layer.js";
import { addProbe } from "./probe.js";
import { slice, summarize } from "./thin.js";
import { fillsFrame, readX, ribbon, stroke, trace } from "./trace.js";

/** A shaded range. A long one is thinned outwards, so it never looks narrower than it is. */
export function bandLayer(mark: BandMark, rulers: Rulers, color: string): Layer {
  const low = rulers.y.read(mark.low);
  const high = rulers.y.read(mark.high);
  const x = readX(rulers.x, mark.x, low.length, mark.step);

  return (frame) => {
    addProbe(frame, { x, values: mark.low, highs: mark.high, label: mark.label, color });
    const { runs, thinned, span } = slice(x, low.length, frame.x);
    const ranges = runs.map((run): [number, number] => [summarize(low, run).min, summarize(high, run).max]);
    if (
      thinned &&
      fillsFrame(
        frame,
        ranges.map(([min, max]) => max - min),
      )
    ) {
      frame.notes.add(`Thin lines show the widest range of each ${span}.`);
      return [0, 1]
        .map((side) =>
          stroke(
            trace(frame, x, runs, true, (_, i) => [ranges[i][side], 0]),
            color,
            0.6,
          ),
        )
        .join("");
    }
    return ribbon(
      trace(frame, x, runs, thinned || (mark.step ?? false), (_, i) => ranges[i]),
      color,
      OPACITY.band,
    );
  };
}
