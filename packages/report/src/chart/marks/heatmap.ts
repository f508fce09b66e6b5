import * as Plot from "@observablehq/plot";
import { mean } from "d3-array";
import type { Frame } from "../extent.js";
import type { Layer } from "../layer.js";
import { asBoxes } from "../plot.js";

/** Enough for every hour of a year. Where both sides have too many, the rows keep at least `rows`. */
const MOST = { cells: 9000, rows: 50 };

/** Coloured cells. Where there are too many to see, Plot bins neighbours together. */
export function heatmap(layer: Layer<"heatmap">, frame: Frame): Plot.Markish {
  const [across, down] = (["x", "y"] as const).map((key) => {
    const [low, high] = frame[key].domain;
    return [...layer.edges[key]].filter((_, i, edges) => !(edges[i + 1] <= low || edges[i - 1] >= high));
  });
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
  return Plot.rect(layer.value, Plot.bin({ fill: (values: number[]) => color(mean(values)) }, cells));
}

/** Colours run from dark to light, or from blue to red if the domain is symmetric about zero. */
export function colorOf({ domain, ramp }: Layer<"heatmap">): Plot.Scale["apply"] {
  const scheme = domain && domain[0] === -domain[1] ? "burd" : "viridis";
  return Plot.scale({ color: { type: "linear", scheme, domain: ramp.domain, clamp: true } }).apply;
}
