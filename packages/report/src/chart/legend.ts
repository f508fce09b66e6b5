// Plot's own legends do not fit in one SVG: its swatches are HTML, and its ramp needs a canvas. These are of its marks.
import * as Plot from "@observablehq/plot";
import { group, pairs, range } from "d3-array";
import type { HeatmapMark } from "../document.js";
import { MUTED } from "../palette.js";
import { axisX } from "./axes/axes.js";
import { Ruler } from "./axes/ruler.js";
import { scaleOf } from "./axes/scale.js";
import type { PlainMark } from "./colors.js";
import { DASHES, OPACITY } from "./marks/layer.js";
import { asBoxes, plot } from "./plot.js";
import { paragraph, pixel } from "./text.js";

const INDENT = 24;
const RAMP = { width: 260, height: 10, shades: 65 };

/** A piece of a chart, and the pixel at which it ends. */
export interface Strip {
  markup: string;
  bottom: number;
}

/** One entry for each label, flowing across the width. Rules are labelled in the frame instead. */
export function swatches(colors: Map<PlainMark, string>, width: number): { marks: Plot.Markish[]; bottom: number } {
  const labelled = [...colors].filter(([mark]) => mark.label && mark.kind !== "rule");
  const marks: Plot.Markish[] = [];
  let [left, top, bottom] = [0, 0, 0];
  for (const [label, family] of group(labelled, ([mark]) => mark.label ?? "")) {
    const text = paragraph(label, width - INDENT, 3);
    const entryWidth = INDENT + text.width;
    if (left > 0 && left + entryWidth > width) [left, top] = [0, bottom + 4];
    const kinds = new Map(family.map((entry) => [entry[0].kind + entry[1], entry]));
    for (const [mark, color] of kinds.values()) marks.push(swatch(mark, color, pixel(left + 9, top + 7)));
    marks.push(text.at(left + INDENT, top));
    left += entryWidth + 16;
    bottom = Math.max(bottom, top + text.height);
  }
  return { marks, bottom };
}

function swatch(mark: PlainMark, color: string, place: Plot.DotOptions): Plot.Markish {
  if (mark.kind === "points") return Plot.dot([0], { ...place, r: 4, fill: color });
  const style =
    mark.kind === "line"
      ? { strokeWidth: 2, strokeDasharray: mark.dashed ? DASHES : undefined }
      : { strokeWidth: 11, strokeOpacity: OPACITY[mark.kind] };
  const dash = { draw: (path: CanvasPath) => [path.moveTo(-9, 0), path.lineTo(9, 0)] };
  return Plot.dot([0], { ...place, ...style, stroke: color, symbol: dash });
}

/** A heat map's colours, and their bar with its title and ticks. */
export interface Ramp {
  color(value: number): string;
  legend(width: number, left: number, top: number): Strip;
}

/** The colours run from dark to light, or from blue to red if the domain is symmetric about zero. */
export function rampOf({ label = "", unit = null, domain, value }: HeatmapMark, place: string): Ramp {
  const ruler = new Ruler({ label, unit, domain, scale: "linear" }, [], place);
  ruler.read(value);
  const scheme = domain && domain[0] === -domain[1] ? "burd" : "viridis";
  const color = Plot.scale({ color: { type: "linear", scheme, domain: scaleOf(ruler, 0, 1).domain, clamp: true } });
  return {
    color: color.apply,
    legend(width, left, top) {
      const indent = Math.max(0, Math.min(left, width - RAMP.width - 24));
      const x = scaleOf(ruler, indent, indent + RAMP.width);
      const title = paragraph(ruler.title, width - indent, 2);
      const marginTop = top + title.height + 3;
      const cells = pairs(range(RAMP.shades + 1), (a, b) =>
        [a, (a + b) / 2, b].map((shade) => x.invert(indent + (shade * RAMP.width) / RAMP.shades)),
      );
      const [y1, y2] = [marginTop, marginTop + RAMP.height].map((y) => ({ value: () => y, scale: null }));
      const bar = { x1: "0", fill: "1", x2: "2", shapeRendering: "crispEdges", render: asBoxes };
      const axis = axisX(x, width, 0);
      const marks = [title.at(indent, top, { fill: MUTED.light }), Plot.rect(cells, { ...bar, y1, y2 }), axis.marks];
      const bottom = marginTop + RAMP.height + axis.margin;
      return { markup: plot({ x, color, height: bottom, marginBottom: axis.margin, marks }), bottom };
    },
  };
}
