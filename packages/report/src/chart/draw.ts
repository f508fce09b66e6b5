import * as Plot from "@observablehq/plot";
import { clamp } from "@penstock/numerics";
import { nice } from "d3-array";
import { HAIRLINE, MUTED } from "../palette.js";
import type { Frame, Side } from "./extent.js";
import { layOut, type Size } from "./layout.js";
import { areas } from "./marks/areas.js";
import { bars } from "./marks/bars.js";
import { heatmap } from "./marks/heatmap.js";
import { band, line } from "./marks/lines.js";
import { points } from "./marks/points.js";
import { regions } from "./marks/regions.js";
import { rules } from "./marks/rules.js";
import { plot, Tag } from "./plot.js";
import type { Layer, Scene } from "./scene.js";
import { widest } from "./text.js";

/** A scene at one size, the pixel at which its frame starts, and how the data was thinned. */
export type Drawing = { svg: Tag & Plot.Plot; frame: Frame; top: number; note: string };

/** A scene as one plot. */
export function draw(scene: Scene, size: Size, leastLeft?: number): Drawing {
  const { flat, kinds } = scene;
  const { x, y, left, below, titles, inset, box } = layOut(scene, size, leastLeft);
  const frame: Frame = { x, y, notes: new Set() };
  const clip = clipOf(box, kinds.has("points") ? 5 : 2);
  const isFitted = !y.fixed && y.data === "spread" && !kinds.has("heatmap");
  const initializer = isFitted && y.scale === "linear" ? roundY(left.options.ticks as number) : undefined;
  const svg = plot({
    ...box,
    x: { ...scaleOf(x, kinds.has("heatmap"), flat && kinds.has("bars")), inset },
    y: { ...scaleOf(y, kinds.has("heatmap"), true), reverse: flat, inset: isFitted && y.type === "log" ? 8 : 0 },
    marks: [
      Plot.frame({ anchor: "bottom", stroke: HAIRLINE.light, shapeRendering: "crispEdges", initializer }),
      flat ? Plot.gridX(below.ticks, gridOf(below.options)) : Plot.gridY(left.ticks, gridOf(left.options)),
      Plot.axisY(left.ticks, { ...left.options, label: titles.y || null, labelOffset: box.marginLeft }),
      Plot.axisX(below.ticks, { ...below.options, label: titles.x || null }),
      y.data === "none" && !kinds.has("rect")
        ? Plot.text(["No data"], { frameAnchor: "middle", fill: MUTED.light })
        : null,
      () => clip as unknown as SVGElement,
      marksOf(scene, frame),
    ],
  });
  // Numbers that turn out too wide for the margin are drawn again with a wider one.
  const numbers = svg.children.find(({ attributes }) => attributes["data-mark"] === "y-axis tick label")?.lines();
  if (!flat && widest(numbers) + 10 > box.marginLeft) return draw(scene, size, widest(numbers) + 10);

  clip.children = svg.children.splice(svg.children.indexOf(clip) + 1);
  const labels = [...new Set(scene.layers.flatMap(({ label }) => label || []))].join(", ");
  const summary = `${scene.chart.title}: ${y.title} against ${x.title}.${labels && ` Shows ${labels}.`}`;
  Object.assign(svg.attributes, { role: "img", "aria-label": summary });
  return { svg, frame, top: box.marginTop, note: [...frame.notes].join(" ") };
}

/** Plot's marks for the thinned data. Areas are drawn together where the first stands, and so are bars and rules. */
function marksOf({ layers }: Scene, frame: Frame): Plot.Markish[] {
  const single = { line, band, points, rect: regions, heatmap };
  const together = { area: areas, bars, rule: rules };
  return layers.map((layer) => {
    if (layer.kind in single) return single[layer.kind as "line"](layer as Layer<"line">, frame);
    const alike = layers.filter(({ kind }) => kind === layer.kind);
    return layer === alike[0] ? together[layer.kind as "area"](alike as Layer<"area">[], frame) : null;
  });
}

/** Plot finds the domain of cells, and of the values, which it may have to stack first. */
function scaleOf(
  { type, domain, fixed, scale, data }: Side,
  holdsCells: boolean,
  holdsValues: boolean,
): Plot.ScaleOptions {
  // A tenth of a pixel is fine enough, and keeps a page small. A clipped outlier is drawn at most 1,000 frames away.
  const interpolate = (a: number, b: number) => (t: number) =>
    Math.round(10 * (a + clamp(t, -1e3, 1e3) * (b - a))) / 10;
  const found = !fixed && scale !== "category" && (holdsCells || (holdsValues && data === "spread"));
  return { type, interpolate, domain: found ? undefined : domain } as Plot.ScaleOptions;
}

/** As Plot's `nice`, except that a slight dip below zero does not earn a whole empty interval. It must precede the axes. */
function roundY(ticks: number): Plot.InitializerFunction {
  return (_data, _facets, _channels, scales) => {
    const y = scales.y as unknown as { domain(ends?: number[]): number[] };
    const [low, high] = y.domain();
    const [from, to] = nice(low, high, ticks);
    y.domain([low < 0 && low > from / 3 ? low - (high - low) / 40 : from, to]);
    return {};
  };
}

/** A line at each of an axis's ticks, and a darker one at zero. */
function gridOf({ ticks, filter }: Plot.AxisOptions): Plot.GridXOptions & Plot.GridYOptions {
  const stroke = (at: number): string => (at === 0 ? MUTED.light : HAIRLINE.light);
  const strokeOpacity = { value: (at: number) => (at === 0 ? 0.6 : 1), scale: null };
  return { ticks, filter, stroke, strokeOpacity, shapeRendering: "crispEdges" };
}

/** A nested SVG clips without the id that Plot's clip path needs, so a chart is the same wherever it stands on a page. */
function clipOf(box: Plot.Dimensions, bleed: number): Tag {
  const [x, y] = [box.marginLeft - bleed, box.marginTop - bleed];
  const [width, height] = [box.width - box.marginRight + bleed - x, box.height - box.marginBottom + bleed - y];
  return new Tag("svg", { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` });
}
