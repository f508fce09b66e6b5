// Plot's own legends do not serve: its swatches cannot show a dashed line or a dot beside a box, and its ramp needs a canvas.
import * as Plot from "@observablehq/plot";
import { group, pairs, range } from "d3-array";
import { element, escapeText } from "../markup.js";
import { axisX } from "./axes.js";
import { sideOf } from "./extent.js";
import { type Layer, ofKind } from "./layer.js";
import { colorOf } from "./marks/heatmap.js";
import { DASHES, OPACITY } from "./marks/trace.js";
import { asBoxes, plot, type Tag } from "./plot.js";
import type { Scene } from "./scene.js";
import { tallest, wrap } from "./text.js";

/** The bar of a ramp and its sides, in pixels. */
const RAMP = { bar: 260, shade: 4, marginLeft: 44, marginRight: 24 };

/** A small SVG for each label. Rules are labelled in the frame instead. */
export function swatchesOf({ layers }: Scene): { label: string; swatch: string }[] {
  const labelled = layers.filter(({ kind, label }) => label && kind !== "rule" && kind !== "heatmap");
  return Array.from(
    group(labelled, ({ label }) => label as string),
    ([label, family]) => ({
      label,
      swatch: element("svg", { width: 18, height: 14, "aria-hidden": "true" }, ...new Set(family.map(shapeOf))),
    }),
  );
}

function shapeOf(layer: Layer): string {
  const { kind, color } = layer;
  if (kind === "points") return element("circle", { cx: 9, cy: 7, r: 4, fill: color });
  if (kind !== "line")
    return element("path", { d: "M0 1.5h18v11H0z", fill: color, "fill-opacity": OPACITY[kind as "area"] });
  return element("path", {
    d: "M0 7h18",
    stroke: color,
    "stroke-width": 2,
    "stroke-dasharray": layer.dashed ? DASHES : undefined,
  });
}

/** A bar of a heat map's colours, with its title and ticks. */
function rampOf(layer: Layer<"heatmap">): Tag {
  const [x, color] = [sideOf(layer.ramp, RAMP.bar), colorOf(layer)];
  const { ticks, options, margin: marginBottom } = axisX(x);
  const title = wrap(x.title, x.length, 2);
  const marginTop = tallest([title]) + 3;
  const shades = pairs(range(0, x.length + 1, RAMP.shade).map(x.invert));
  const fill = ([from, to]: number[]): string => color((from + to) / 2);
  const marks = [
    Plot.rect(shades, { x1: "0", x2: "1", y1: 0, y2: 1, fill, shapeRendering: "crispEdges", render: asBoxes }),
    Plot.axisX(ticks, { ...options, tickSize: 0, label: null }),
    Plot.text([title], { frameAnchor: "top-left", dy: 1 - marginTop, fill: options.color }),
  ];
  const size = { width: RAMP.marginLeft + x.length + RAMP.marginRight, height: marginTop + 10 + marginBottom };
  return plot({ ...RAMP, ...size, marginTop, marginBottom, y: { axis: null }, marks });
}

export const rampsOf = ({ layers }: Scene): Tag[] => ofKind(layers, "heatmap").map(rampOf);

/** What stands above a chart on a page, where the browser wraps it, and what stands below. */
export function legendHtml(scene: Scene): string[] {
  const entries = swatchesOf(scene).map(({ label, swatch }) => element("span", {}, swatch, escapeText(label)));
  return [entries.join(""), rampsOf(scene).join("")].map(
    (parts) => parts && element("div", { class: "legend" }, parts),
  );
}
