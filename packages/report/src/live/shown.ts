import { extent, rollups } from "d3-array";
import { numbersOf } from "../chart/dimension.js";
import type { Drawing } from "../chart/draw.js";
import type { Side } from "../chart/extent.js";
import type { Layer } from "../chart/layer.js";
import type { Scene } from "../chart/scene.js";
import { withUnit } from "../markup.js";

/** A mark's values, for a pointer to read. `x` has one more entry if they are held for a step. */
export interface Series {
  x: Float64Array;
  values: Float64Array;
  /** The top of a range, whose `values` are its bottom. */
  highs?: Float64Array;
  label?: string;
  color?: string;
}

/** What a pointer meets in a drawing: Plot's x scale, the frame's top and height in pixels, and the series. */
export interface Shown {
  x: Side & { range: [number, number] };
  top: number;
  height: number;
  series: Series[];
}

export function shownOf(scene: Scene, { svg, frame, top }: Drawing): Shown {
  const x = { ...frame.x, ...svg.scale("x") } as Shown["x"];
  return { x, top, height: frame.y.length, series: scene.layers.flatMap((layer) => seriesOf(layer, scene, frame.x)) };
}

function seriesOf(layer: Layer, { flat, layers }: Scene, axis: Side): Series | [] {
  if (layer.kind === "rule" || layer.kind === "rect" || (layer.kind === "bars" && flat)) return [];
  if ((layer.kind === "points" || layer.kind === "heatmap") && axis.scale !== "time") return [];
  const { x, label = "", color } = layer;
  if (layer.kind === "heatmap") {
    // Each column of cells shows its range.
    const cells = [...x.keys()].filter((i) => !Number.isNaN(x[i]));
    const columns = rollups(
      cells,
      (column) => extent(column, (i) => layer.value[i]),
      (i) => x[i],
    ).sort(([a], [b]) => a - b);
    const [lows, highs] = [0, 1].map((end) => numbersOf(columns.map(([, ends]) => ends[end])));
    return { x: layer.edges.x, values: lows, highs, label: withUnit(label, layer.unit) };
  }
  // The values are read as they were given, since a log axis has no place for some.
  if (layer.kind === "band")
    return { x, values: numbersOf(layer.source.low), highs: numbersOf(layer.source.high), label, color };
  const stack = layer.kind === "bars" ? layer.stack : undefined;
  const shared = layers.some((other) => other.kind === "bars" && other.label === layer.label && other.stack !== stack);
  return { x, values: numbersOf(layer.source.y), label: withUnit(label, shared ? stack : null), color };
}
