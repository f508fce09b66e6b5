import type { Markish } from "@observablehq/plot";
import type { AreaMark } from "../../document.js";
import { type Frame, type Layer, OPACITY, type Rulers } from "./layer.js";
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

/** Areas stacked from zero. A long stack shows its means, which still add up, and beyond them its pale peaks. */
export function areasLayer(marks: readonly AreaMark[], rulers: Rulers, colors: readonly string[]): Layer {
  const sides = [1, -1].map((sign) => ({ sign, tiers: stack(marks, rulers, colors, sign) }));
  return (frame) => sides.map(({ sign, tiers }) => (tiers.length > 0 ? drawSide(frame, tiers, sign) : null));
}

function drawSide(frame: Frame, tiers: readonly Tier[], sign: number): Markish {
  const { runs, thinned, span } = slice(tiers[0].x, tiers[0].far.length, frame.x);
  const farther = (a: number, b: number): number => (Number.isNaN(a) || sign * b > sign * a ? b : a);
  // How far from zero each run is painted so far. Peaks start there, so that no two shades mix.
  const reach = runs.map(() => NaN);

  const means = tiers.map(({ x, near, far, step, color }) => {
    const vertices = trace(frame, x, runs, step || thinned, (run, i) => {
      const { mean } = summarize(far, run);
      reach[i] = farther(reach[i], mean);
      return [summarize(near, run).mean, mean];
    });
    return ribbon(vertices, color, OPACITY.area);
  });
  if (!thinned) return means;

  frame.notes.add(`Areas show the mean of each ${span}, and paler shading its peak.`);
  const peaks = tiers.map(({ x, peak, color }) => {
    const vertices = trace(frame, x, runs, true, (run, i) => {
      const from = reach[i];
      reach[i] = farther(from, summarize(peak, run)[sign > 0 ? "max" : "min"]);
      return reach[i] === from ? [NaN, NaN] : [from, reach[i]];
    });
    return ribbon(vertices, color, OPACITY.range);
  });
  return [peaks, means];
}

function stack(marks: readonly AreaMark[], rulers: Rulers, colors: readonly string[], sign: number): Tier[] {
  const count = marks[0].y.length;
  const total = new Float64Array(count);
  // Zero has no place on a log axis, so there an area rises from the bottom of the frame.
  const locate = (sum: number): number => (sum <= 0 && rulers.y.scale === "log" ? -Infinity : rulers.y.coordinate(sum));

  return marks.flatMap((mark, m) => {
    const has = (side: number): boolean => Array.prototype.some.call(mark.y, (value) => value * side > 0);
    // An area of nothing but zeros counts as positive, so that its axes are still drawn.
    if (!has(sign) && (sign < 0 || has(-1))) return [];
    const [near, far, peak] = [0, 1, 2].map(() => new Float64Array(count).fill(NaN));
    for (let i = 0; i < count; i++) {
      const value = mark.y[i];
      if (value === null || !Number.isFinite(value)) continue;
      near[i] = far[i] = locate(total[i]);
      if (value * sign <= 0) continue;
      total[i] += value;
      far[i] = peak[i] = locate(total[i]);
    }
    rulers.y.include(near);
    rulers.y.include(far);
    const x = readX(rulers.x, mark.x, count, mark.step);
    return [{ x, near, far, peak, step: mark.step ?? false, color: colors[m] }];
  });
}
