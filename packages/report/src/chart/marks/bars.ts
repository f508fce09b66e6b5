import * as Plot from "@observablehq/plot";
import type { Frame } from "../extent.js";
import { type Layer, stacksOf } from "../layer.js";

/** The share of its slot that a group of bars fills. */
const FILL = 0.78;
const MAX_BAR_PIXELS = 56;

/** Stacks of bars, side by side. Plot could group them only as facets, over which no line can run. */
export function bars(layers: readonly Layer<"bars">[], frame: Frame): Plot.Markish {
  const flat = frame.y.scale === "category";
  const [along, across] = flat ? (["y", "x"] as const) : (["x", "y"] as const);
  const { apply, invert, length, fixed } = frame[along];
  const sides = { [`${along}1`]: "from", [`${along}2`]: "to", [`${across}1`]: "base", [`${across}2`]: "tip" };

  return stacksOf(layers).map((members, column, { length: count }) => {
    const rows = members.flatMap(({ [along]: at, [across]: values, tips, slot, step, color }) => {
      // Of a mark's bars that share a pixel, the one that reaches furthest each way is drawn.
      const furthest = new Map<number, number>();
      for (let i = 0; i < values.length; i++) {
        const middle = step && !flat ? (at[i] + at[i + 1]) / 2 : at[i];
        const key = values[i] ? 2 * Math.round(apply(middle)) + (values[i] > 0 ? 1 : 0) : NaN;
        if (!Number.isNaN(key) && !(Math.abs(tips[furthest.get(key) ?? -1]) >= Math.abs(tips[i]))) furthest.set(key, i);
      }
      return [...furthest.values()].flatMap((i) => {
        const bin = step && !flat ? apply(at[i + 1]) - apply(at[i]) : 0;
        const width = bin ? bin / count : Math.min((FILL * slot * length) / count, MAX_BAR_PIXELS);
        const centre = apply(at[i]) + bin / 2 + (column - (count - 1) / 2) * width;
        // Neighbours are a pixel apart if they can spare it. A bar thinner than two would look pale.
        const half = (Math.abs(width) > 4 ? Math.abs(width) - 1 : Math.max(Math.abs(width), 2)) / 2;
        if (fixed && (centre + half < 0 || centre - half > length)) return [];
        return {
          from: invert(centre - half),
          to: invert(centre + half),
          base: tips[i] - values[i],
          tip: tips[i],
          color,
        };
      });
    });
    return Plot.rect(rows, { ...sides, fill: "color" });
  });
}
