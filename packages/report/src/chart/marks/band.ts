import type { BandMark } from "../../document.js";
import { type Layer, OPACITY, type Rulers } from "./layer.js";
import { addProbe } from "./probe.js";
import { slice, summarize } from "./thin.js";
import { readX, ribbon, trace } from "./trace.js";

/** A shaded range. A long one is thinned outwards, so it never looks narrower than it is. */
export function bandLayer(mark: BandMark, rulers: Rulers, color: string): Layer {
  const low = rulers.y.read(mark.low);
  const high = rulers.y.read(mark.high);
  const x = readX(rulers.x, mark.x, low.length, mark.step);

  return (frame) => {
    addProbe(frame, { x, values: mark.low, highs: mark.high, label: mark.label, color });
    const { runs, thinned } = slice(x, low.length, frame.x);
    const vertices = trace(frame, x, runs, thinned || (mark.step ?? false), (run) => [
      summarize(low, run).min,
      summarize(high, run).max,
    ]);
    return ribbon(vertices, color, OPACITY.band);
  };
}
