import * as Plot from "@observablehq/plot";
import { clamp } from "@penstock/numerics";
import { HAIRLINE, MUTED } from "../palette.js";
import type { Frame, Side } from "./extent.js";
import { type Layer, ofKind } from "./layer.js";
import { layOut, type Size } from "./layout.js";
import { areas } from "./marks/areas.js";
import { bars } from "./marks/bars.js";
import { heatmap } from "./marks/heatmap.js";
import { band, line } from "./marks/lines.js";
import { points } from "./marks/points.js";
import { regions } from "./marks/regions.js";
import { rules } from "./marks/rules.js";
import { plot, Tag } from "./plot.js";
import type { Scene } from "./scene.js";

/** A scene at one size, the pixel at which its frame starts, and how the data was thinned. */
export type Drawing = { svg: Tag & Plot.Plot; frame: Frame; top: number; note: string };

/** A line at each of an axis's ticks, and a darker one at zero. */
const GRID = {
  stroke: (at: number): string => (at === 0 ? MUTED.light : HAIRLINE.light),
  strokeOpacity: { value: (at: number): number => (at === 0 ? 0.6 : 1), scale: null },
  shapeRendering: "crispEdges",
};

/** A scene as one plot. */
export function draw(scene: Scene, size: Size): Drawing {
  const { flat, kinds } = scene;
  const { x, y, left, below, titles, inset, box } = layOut(scene, size);
  const frame: Frame = { x, y, notes: new Set() };
  const clip = clipOf(box, kinds.has("points") ? 5 : 2);
  const svg = plot({
    ...box,
    x: { ...scaleOf(x), inset: inset.x },
    y: { ...scaleOf(y), inset: inset.y, reverse: flat },
    marks: [
      Plot.frame({ anchor: "bottom", stroke: HAIRLINE.light, shapeRendering: "crispEdges" }),
      flat ? Plot.gridX(below.ticks, GRID) : Plot.gridY(left.ticks, GRID),
      Plot.axisY(left.ticks, { ...left.options, label: titles.y || null, labelOffset: box.marginLeft }),
      Plot.axisX(below.ticks, { ...below.options, label: titles.x || null, labelOffset: box.marginBottom - 5 }),
      y.data === "none" && !kinds.has("rect")
        ? Plot.text(["No data"], { frameAnchor: "middle", fill: MUTED.light })
        : null,
      () => clip as unknown as SVGElement,
      marksOf(scene, frame),
    ],
  });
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
    const alike = ofKind(layers, layer.kind);
    return layer === alike[0] ? together[layer.kind as "area"](alike as Layer<"area">[], frame) : null;
  });
}

function scaleOf({ type, domain }: Side): Plot.ScaleOptions {
  // A tenth of a pixel is fine enough, and keeps a page small. A clipped outlier is drawn at most 1,000 frames away.
  const interpolate = (a: number, b: number) => (t: number) =>
    Math.round(10 * (a + clamp(t, -1e3, 1e3) * (b - a))) / 10;
  return { type, interpolate, domain } as Plot.ScaleOptions;
}

/** A nested SVG clips without the id that Plot's clip path needs, so a chart is the same wherever it stands on a page. */
function clipOf(box: Plot.Dimensions, bleed: number): Tag {
  const [x, y] = [box.marginLeft - bleed, box.marginTop - bleed];
  const [width, height] = [box.width - box.marginRight + bleed - x, box.height - box.marginBottom + bleed - y];
  return new Tag("svg", { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` });
}
