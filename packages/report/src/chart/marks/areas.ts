import type { Markish } from "@observablehq/plot";
import type { Frame } from "../extent.js";
import type { Layer } from "../layer.js";
import { type Run, slice } from "../thin.js";
import { fillsFrame, OPACITY, ribbon, stroke } from "./trace.js";

/** Areas stacked from zero. A long stack shows its means, which still add up, and beyond them its peaks. */
export function areas(layers: readonly Layer<"area">[], frame: Frame): Markish {
  const slices = slice(layers[0].x, layers[0].y.length, frame.x);
  const { runs, thinned, span } = slices;
  // A tier is the part of an area on one side of zero.
  const tiers = [1, -1].flatMap((sign) => {
    const total = new Float64Array(layers[0].y.length);
    const piles = layers.map((layer) => ({ ...layer, heights: runs.map((run) => pile(layer.y, total, sign, run)) }));
    // Peaks start where the means end, and each where the last ends, so that no shades mix.
    let reach = runs.map((_, i) => piles.reduce((most, { heights }) => Math.max(most, heights[i].far || 0), 0));
    return piles
      .filter(({ heights }) => heights.some(({ near, far }) => far > near))
      .map(({ heights, ...layer }) => {
        const from = reach;
        reach = heights.map(({ peak }, i) => Math.max(peak, from[i]));
        const means = [heights.map(({ near }) => sign * near), heights.map(({ far }) => sign * far)];
        // A peak that adds nothing is a gap in the shading, which keeps the page small.
        const base = from.map((at, i) => (at < reach[i] ? sign * at : NaN));
        const tips = reach.map((at, i) => (heights[i].far >= 0 ? sign * at : NaN));
        return { ...layer, sign, means, peaks: [base, tips] };
      });
  });
  const fill = (edges: "means" | "peaks", fillOpacity: number): Markish =>
    tiers.map(({ x, step = false, color, ...tier }) =>
      ribbon({ ...slices, x }, tier[edges], thinned || step, { fill: color, fillOpacity }),
    );
  if (!thinned) return fill("means", OPACITY.area);

  const reach = [-1, 1].map((side) => tiers.findLast(({ sign }) => sign === side)?.peaks[1] ?? runs.map(() => 0));
  if (layers.length > 1 || !fillsFrame(frame, reach)) {
    frame.notes.add(`Areas show the mean of each ${span}, and paler shading its peak.`);
    return [fill("peaks", OPACITY.range), fill("means", OPACITY.area)];
  }
  const apart = tiers.length > 1 ? ", above and below zero apart" : "";
  frame.notes.add(`Areas show the mean of each ${span}${apart}, and thin lines its peak.`);
  const outlines = tiers.map(({ means, peaks, color }) => [
    stroke(slices, peaks[1], true, { stroke: color, strokeWidth: 0.6 }),
    stroke(slices, means[1], true, { stroke: color, strokeWidth: 1.2 }),
  ]);
  return [fill("means", OPACITY.band), outlines];
}

/**
 * Adds the sizes of a run's values of one sign to the running totals. Gives the totals' mean before and after, and
 * their peak. Plot's stack would come too late, since the peak needs every step's total.
 */
function pile(y: Float64Array, total: Float64Array, sign: number, { start, end }: Run) {
  let count = 0;
  let near = 0;
  let far = 0;
  let peak = 0;
  for (let i = start; i < end; i++) {
    if (Number.isNaN(y[i])) continue;
    near += total[i];
    if (sign * y[i] > 0) total[i] += sign * y[i];
    far += total[i];
    if (total[i] > peak) peak = total[i];
    count++;
  }
  return { near: near / count, far: far / count, peak };
}
