import * as Plot from "@observablehq/plot";
import { mean, pairs, sort, union } from "d3-array";
import type { Frame, Side } from "../extent.js";
import { asBoxes } from "../plot.js";
import type { Layer } from "../scene.js";

/** Enough for every hour of a year. Where both sides have too many, the rows keep at least `rows`. */
const MOST = { cells: 9000, rows: 50 };

/** Coloured cells. Where there are too many to see, Plot bins neighbours together. */
export function heatmap(layer: Layer<"heatmap">, frame: Frame): Plot.Markish {
  const [across, down] = [edgesOf(frame.x, layer.x), edgesOf(frame.y, layer.y)];
  if (across.length < 2 || down.length < 2) return null;
  const rows = Math.min(down.length - 1, frame.y.length, Math.max(MOST.rows, MOST.cells / (across.length - 1)));
  const merged = (edges: number[], count: number): number[] => {
    const stride = Math.ceil((edges.length - 1) / count);
    if (stride > 1) frame.notes.add("Neighbouring cells are merged and show their mean.");
    return edges.filter((_, i) => i % stride === 0 || i === edges.length - 1);
  };
  const x = { value: layer.x, thresholds: merged(across, Math.min(frame.x.length, Math.ceil(MOST.cells / rows))) };
  const y = { value: layer.y, thresholds: merged(down, rows) };
  const color = colorOf(layer);
  const cells = { x, y, fill: layer.value, shapeRendering: "crispEdges", render: asBoxes };
  // Without a filter, empty cells keep their room.
  return Plot.rect(layer.value, Plot.bin({ fill: (values: number[]) => color(mean(values)), filter: null }, cells));
}

/** The edges of the cells in view. Cells meet halfway between their centres, so an uneven grid has no holes. */
export function edgesOf({ apply, invert, length, categories, fixed }: Side, places: Float64Array): number[] {
  const centres = sort(union(categories.values(), places)).map(apply).filter(Number.isFinite);
  const beyond = (end = NaN, next = end + length): number => 2 * end - next;
  const [before, after] = [
    beyond(centres[0], centres[1]),
    beyond(centres.at(-1), centres.at(-2) ?? centres[0] - length),
  ];
  // The outer edges lie a hair further out, so that rounding noise takes no tick from the ends.
  const edges = pairs([before - 1e-6, ...centres, after + 1e-6], (a, b) => (a + b) / 2);
  const shown = edges.filter((_, i) => !fixed || !(edges[i + 1] <= 0 || edges[i - 1] >= length));
  return shown.map(invert).filter((edge) => Number.isFinite(apply(edge)));
}

/** Colours run from dark to light, or from blue to red if the domain is symmetric about zero. */
export function colorOf({ domain, ramp }: Layer<"heatmap">): Plot.Scale["apply"] {
  const scheme = domain && domain[0] === -domain[1] ? "burd" : "viridis";
  return Plot.scale({ color: { type: "linear", scheme, domain: ramp.domain, clamp: true } }).apply;
}
