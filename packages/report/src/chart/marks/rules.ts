import * as Plot from "@observablehq/plot";
import { least, range } from "d3-array";
import { INK, PAPER } from "../../palette.js";
import { type Frame, shows } from "../extent.js";
import type { Layer } from "../layer.js";
import { SPACING, tallest, wrap } from "../text.js";

const LINE = { strokeWidth: 1.2, strokeDasharray: "3 3" };
const LABEL = {
  ...SPACING,
  fill: INK.light,
  stroke: PAPER.light,
  strokeOpacity: 0.85,
  frameAnchor: "top-right",
} as const;

/** Reference lines. A level one's label lies above its right end, and an upright one's at its top, on the roomier side. */
export function rules(layers: readonly Layer<"rule">[], frame: Frame): Plot.Markish {
  const [uprights, levels] = (["x", "y"] as const).map((key) =>
    layers.filter((rule) => shows(frame[key], rule[key]?.[0])),
  );
  const taken: number[][] = [];
  const labelOf = ({ label }: Layer, place: { x?: Float64Array; y?: Float64Array }): Plot.Markish => {
    if (!label) return null;
    const text = wrap(label, frame.x.length / (place.x ? 2 : 1) - 10, 3);
    const height = tallest([text]);
    // Plot lets labels collide. Each takes the nearest place that is clear of the level lines and of the labels before it.
    const render: Plot.RenderFunction = (index, scales, values, box, context, next) => {
      const obstacles = [...taken, ...levels.map(({ y }) => [scales.y?.(y[0]), scales.y?.(y[0]) + 2])];
      const wanted = Math.max(box.marginTop + 3, (values.y?.[0] ?? 0) - height - 1);
      const clear = range(box.marginTop + 3, box.height - box.marginBottom - height + 1).filter(
        (top) => !obstacles.some(([from, to]) => top < to && from < top + height),
      );
      const top = least(clear, (top) => Math.abs(top - wanted)) ?? wanted;
      taken.push([top, top + height]);
      values.y = [top + 1];
      return next?.(index, scales, values, box, context) ?? null;
    };
    const rightward = place.x && frame.x.apply(place.x[0]) <= frame.x.length / 2;
    return Plot.text([text], {
      ...LABEL,
      ...place,
      render,
      ...(rightward ? { textAnchor: "start", dx: 5 } : { dx: -5 }),
    });
  };
  return [
    levels.map(({ y, color }) => Plot.ruleY(y, { ...LINE, stroke: color })),
    uprights.map(({ x, color }) => Plot.ruleX(x, { ...LINE, stroke: color })),
    levels.map((rule) => labelOf(rule, { y: rule.y })),
    uprights.map((rule) => labelOf(rule, { x: rule.x })),
  ];
}
