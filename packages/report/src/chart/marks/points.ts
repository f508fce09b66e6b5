import * as Plot from "@observablehq/plot";
import { range, rollup } from "d3-array";
import { PAPER } from "../../palette.js";
import { type Frame, shows } from "../extent.js";
import type { Layer } from "../layer.js";
import { asPaths } from "../plot.js";

/** Up to `few` dots are large, with a rim that sets them off from a line beneath. More than `many` are specks. */
const DOTS = { few: 60, many: 500, most: 5000 };
const asSpecks = asPaths(({ x, y }, i) => `M${x[i]} ${y[i]}h0`);

/** Dots. A crowd is thinned to one for each small square of the frame, which keeps every outlier. */
export function points({ x, y, color }: Layer<"points">, frame: Frame): Plot.Markish {
  let shown = range(x.length).filter((i) => shows(frame.x, x[i]) && shows(frame.y, y[i]));
  for (let side = 1.5; shown.length > DOTS.most; side *= 1.4) {
    frame.notes.add("Points that overlap are drawn once.");
    const square = (i: number): number =>
      Math.round(frame.x.apply(x[i]) / side) * 1e4 + Math.round(frame.y.apply(y[i]) / side);
    shown = [...rollup(shown, ([first]) => first, square).values()];
  }
  const style =
    x.length > DOTS.many
      ? { stroke: color, strokeWidth: 2.2, strokeLinecap: "round", render: asSpecks }
      : x.length > DOTS.few
        ? { fill: color, r: 2.25 }
        : { fill: color, r: 4, stroke: PAPER.light, strokeWidth: 2, paintOrder: "stroke" };
  return Plot.dot(shown, { x: (i) => x[i], y: (i) => y[i], ...style });
}
