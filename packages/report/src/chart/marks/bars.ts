import * as Plot from "@observablehq/plot";
import { greatest, group, min, pairs, sort, union } from "d3-array";
import type { Frame } from "../extent.js";
import type { Layer } from "../scene.js";

/** The share of its slot that a group of bars fills. */
const FILL = 0.78;
const MAX_BAR_PIXELS = 56;

/** Stacks of bars, side by side. Plot could group them only as facets, over which no line can run. */
export function bars(layers: readonly Layer<"bars">[], frame: Frame): Plot.Markish {
  const flat = frame.y.scale === "category";
  const [along, across, stack] = flat ? (["y", "x", Plot.stackX] as const) : (["x", "y", Plot.stackY] as const);
  const { apply, invert, length, categories } = frame[along];
  const places = sort(union(categories.values(), ...layers.map((layer) => layer[along])));
  const slot = min(pairs(places, (a, b) => apply(b) - apply(a))) ?? length;
  const stacks = [...group(layers, (layer): unknown => layer.stack ?? layer).values()];

  return stacks.map((members, column) => {
    const rows = members.flatMap(({ [along]: at, [across]: values, step, color }, m) =>
      Array.from(values, (value, i) => {
        const bin = step && !flat ? apply(at[i + 1]) - apply(at[i]) : 0;
        const width = bin ? bin / stacks.length : Math.min((FILL * slot) / stacks.length, MAX_BAR_PIXELS);
        const centre = apply(at[i]) + bin / 2 + (column - (stacks.length - 1) / 2) * width;
        // Neighbours are a pixel apart if they can spare it. A bar thinner than two would look pale.
        const half = (Math.abs(width) > 4 ? Math.abs(width) - 1 : Math.max(Math.abs(width), 2)) / 2;
        const pixel = centre + half >= 0 && centre - half <= length && `${m} ${value > 0} ${Math.round(centre)}`;
        return { place: at[i], from: invert(centre - half), to: invert(centre + half), value, color, pixel };
      }),
    );
    const sides = { [along]: "place", [`${along}1`]: "from", [`${along}2`]: "to", [across]: "value" };
    const stacked = stack({ ...sides, fill: "color" });
    // Of a mark's bars that share a pixel, the one that reaches furthest each way is drawn.
    const furthest = (index: number[], ends: number[]) => [greatest(index, (i) => Math.abs(ends[i])) ?? index[0]];
    const shown = rows.filter(({ value, pixel }) => value && pixel);
    return Plot.rect(shown, Plot.select({ [`${across}2`]: furthest }, { ...stacked, z: "pixel" }));
  });
}
