import type { AreaMark } from "../../document.js";
import { type Layer, OPACITY, type Rulers } from "./layer.js";
import { slice, summarize } from "./thin.js";
import { readX, ribbon, trace } from "./trace.js";

/** The part of an area on one side of zero, from the edge nearer zero to the farther one. */
interface Tier {
  x: Float64Array;
  near: Float64Array;
  far: Float64Array;
  /** The far edge only where the area has a value of its own, so that it is not credited with another's peak. */
  peak: Float64Array;
  step: boolean;
  color: string;
}

/** Areas stacked from zero. A long stack shows its means, which still add up, in front of its pale peaks. */
export function areasLayer(marks: readonly AreaMark[], rulers: Rulers, colors: readonly string[]): Layer {
  const tiers = [1, -1].flatMap((sign) => stack(marks, rulers, colors, sign));

  return (frame) => {
    const drawn = tiers.map(({ x, near, far, peak, step, color }) => {
      const { runs, thinned, span } = slice(x, far.length, frame.x);
      const means = trace(frame, x, runs, step, (run) => [summarize(near, run).mean, summarize(far, run).mean]);
      const solid = ribbon(means, color, OPACITY.area);
      if (!thinned) return { solid };

      frame.notes.add(`Areas show the mean of each ${span}, and paler shading its peak.`);
      const peaks = trace(frame, x, runs, true, (run) => {
        const { min, max } = summarize(peak, run);
        const { mean } = summarize(far, run);
        return [mean, mean >= summarize(near, run).mean ? max : min];
      });
      return { solid: ribbon(means, color, 1), pale: ribbon(peaks, color, OPACITY.range) };
    });
    return [drawn.map(({ pale }) => pale), drawn.map(({ solid }) => solid)];
  };
}

function stack(marks: readonly AreaMark[], rulers: Rulers, colors: readonly string[], sign: number): Tier[] {
  let total = new Float64Array(marks[0].y.length);
  // Zero has no place on a log axis, so there an area rises from the bottom of the frame.
  const locate = (sums: Float64Array, values: Float64Array): Float64Array =>
    rulers.y.read(sums).map((at, i) => (Number.isNaN(values[i]) ? NaN : Number.isNaN(at) ? -Infinity : at));

  return marks.flatMap((mark, m) => {
    const x = readX(rulers.x, mark.x, mark.y.length, mark.step);
    const values = Float64Array.from(mark.y, (y) => (y !== null && Number.isFinite(y) ? y : NaN));
    const near = locate(total, values);
    if (!values.some((value) => value * sign > 0)) return [];
    total = total.map((sum, i) => (values[i] * sign > 0 ? sum + values[i] : sum));
    const far = locate(total, values);
    const peak = far.map((at, i) => (values[i] * sign > 0 ? at : NaN));
    return [{ x, near, far, peak, step: mark.step ?? false, color: colors[m] }];
  });
}
