import type { Chart, Mark } from "../document.js";
import { PALETTE } from "../palette.js";
import { assignColors } from "./colors.js";
import { checkChart, columnsOf } from "./columns.js";
import { type Dimension, dimensionOf, numbersOf } from "./dimension.js";
import { type Extent, extentOf } from "./extent.js";
import type { Layer } from "./layer.js";
import { reachOf } from "./reach.js";

/** A chart whose data has been read once, ready to be drawn at any size. */
export interface Scene extends Record<"x" | "y", Extent> {
  chart: Chart;
  /** In the order of drawing, which puts rules on top. */
  layers: Layer[];
  kinds: Set<Mark["kind"]>;
  /** Whether y holds categories, so that bars lie flat. */
  flat: boolean;
}

export function buildScene(chart: Chart): Scene {
  checkChart(chart);
  const colors = assignColors(chart.marks);
  const marks = chart.marks.toSorted((a, b) => +(a.kind === "rule") - +(b.kind === "rule"));
  const place = (part: string): string => `The ${part} of the chart "${chart.title}"`;
  const [x, y] = (["x", "y"] as const).map((key) => dimensionOf(chart[key], place(`${key} axis`), marks, key));
  const layers = marks.map((source) => {
    const columns: Record<string, Float64Array> = {};
    for (const { name, on, values } of columnsOf(source)) columns[name] = numbersOf(values, on && { x, y }[on]);
    if ("step" in source && source.step) columns.x = withEnd(columns.x, (columns.y ?? columns.low).length, x);
    const key = source.kind === "heatmap" && {
      label: source.label ?? "",
      unit: source.unit ?? null,
      domain: source.domain,
    };
    const ramp = key && extentOf(dimensionOf(key, place("heat map")), [columns.value]);
    return {
      ...source,
      ...columns,
      source,
      ramp,
      edges: {},
      color: PALETTE[colors.get(source) ?? "gray"].light,
    } as Layer;
  });

  const flat = y.scale === "category";
  const kinds = new Set(marks.map(({ kind }) => kind));
  return { chart, layers, kinds, flat, x: reachOf(layers, "x", x, flat), y: reachOf(layers, "y", y, !flat) };
}

/** Steps' x and their end. The last is as long as the one before, and a category's step is as wide as the category. */
function withEnd(x: Float64Array, count: number, on: Dimension): Float64Array {
  if (x.length > count || count === 0) return x;
  const edges = new Float64Array(count + 1);
  edges.set(x);
  edges[count] = x[count - 1] + (on.scale === "category" ? 1 : x[count - 1] - x[count - 2] || 0);
  return on.scale === "category" ? edges.map((edge) => edge - 0.5) : numbersOf(edges, on);
}
