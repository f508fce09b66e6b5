import type { AreaMark } from "../../document.js";
import { type Layer, OPACITY, type Rulers } from "./layer.js";
import { numbersOf, slice, summarize } from "./thin.js";
import { fillsFrame, readX, ribbon, stroke } from "./trace.js";

/** Areas stacked from zero. A long stack shows its means, which still add up, and beyond them its peaks. */
export function areasLayer(marks: readonly AreaMark[], rulers: Rulers, colors: readonly string[]): Layer {
  const count = marks[0].y.length;
  const xs = marks.map((mark) => readX(rulers.x, mark.x, count, mark.step));
  const ys = marks.map((mark) => numbersOf(mark.y));
  // A tier is the part of an area on one side of zero. One of nothing but zeros counts as positive.
  const tiers = [1, -1].flatMap((sign) => {
    const total = new Float64Array(count);
    return ys.flatMap((y, m) => {
      const has = (side: number): boolean => y.some((value) => value * side > 0);
      if (!has(sign) && (sign < 0 || has(-1))) return [];
      const edges = pile(y, total, sign);
      rulers.y.read(edges.far);
      rulers.y.widen(rulers.y.low <= rulers.y.high ? [0] : []);
      return [{ ...edges, sign, x: xs[m], step: marks[m].step === true, color: colors[m] }];
    });
  });

  return (frame) => {
    frame.series.push(...marks.map(({ y, label }, m) => ({ x: xs[m], values: y, label, color: colors[m] })));
    const slices = slice(xs[0], count, frame.x);
    const { runs, thinned, span } = slices;
    const means = tiers.map(({ near, far }) => [summarize(near, runs).mean, summarize(far, runs).mean]);
    const fill = (edges: Float64Array[][], fillOpacity: number) =>
      tiers.map(({ x, step, color }, t) =>
        ribbon({ ...slices, x }, edges[t], thinned || step, { fill: color, fillOpacity }),
      );
    if (!thinned) return fill(means, OPACITY.area);

    // How far from zero each run is painted so far, downwards and upwards. Peaks start there, so that no shades mix.
    const reach = [0, 1].map(() => new Float64Array(runs.length).fill(NaN));
    const extend = (sign: number, heights: Float64Array): Float64Array[] => {
      const from = reach[+(sign > 0)];
      reach[+(sign > 0)] = from.map((at, i) => (Number.isNaN(at) || sign * heights[i] > sign * at ? heights[i] : at));
      return [from, reach[+(sign > 0)].map((to, i) => (to === from[i] ? NaN : to))];
    };
    for (const [t, { sign }] of tiers.entries()) extend(sign, means[t][1]);
    const peaks = tiers.map(({ peak, sign }) => extend(sign, summarize(peak, runs)[sign > 0 ? "max" : "min"]));
    const [lowest, highest] = reach.map((side) => side.map((at) => at || 0));
    if (tiers.some(({ color }) => color !== tiers[0].color) || !fillsFrame(frame, lowest, highest)) {
      frame.notes.add(`Areas show the mean of each ${span}, and paler shading its peak.`);
      return [fill(peaks, OPACITY.range), fill(means, OPACITY.area)];
    }
    const apart = tiers.length > 1 ? ", above and below zero apart" : "";
    frame.notes.add(`Areas show the mean of each ${span}${apart}, and thin lines its peak.`);
    return [
      fill(means, OPACITY.band),
      tiers.map(({ sign, color }, t) => [
        stroke(slices, reach[+(sign > 0)], true, { stroke: color, strokeWidth: 0.6 }),
        stroke(slices, means[t][1], true, { stroke: color, strokeWidth: 1.2 }),
      ]),
    ];
  };
}

/**
 * Adds an area's values of one sign to the running total. Plot's stack would come too late, since thinning needs every
 * step's total. `peak` is the far edge only where the area has a value of its own.
 */
function pile(y: Float64Array, total: Float64Array, sign: number): Record<"near" | "far" | "peak", Float64Array> {
  const [near, far, peak] = [0, 1, 2].map(() => new Float64Array(y.length).fill(NaN));
  for (let i = 0; i < y.length; i++) {
    if (Number.isNaN(y[i])) continue;
    near[i] = total[i];
    if (y[i] * sign > 0) peak[i] = total[i] += y[i];
    far[i] = total[i];
  }
  return { near, far, peak };
}
