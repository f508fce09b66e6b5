import * as Plot from "@observablehq/plot";
import type { Chart } from "../document.js";
import { element, textElement } from "../markup.js";
import { MUTED, PAPER } from "../palette.js";
import { draw } from "./draw.js";
import { WIDTHS } from "./layout.js";
import { rampsOf, swatchesOf } from "./legend.js";
import { FONT_SIZE, plot, type Tag } from "./plot.js";
import { buildScene } from "./scene.js";
import { SPACING, tallest, wrap } from "./text.js";

const PADDING = 20;

/** A chart as a file of its own: the title, the legend's entries, the plot, the ramps and the caption, one under another. */
export function standaloneSvg(chart: Chart): string {
  const scene = buildScene(chart);
  const { svg, note } = draw(scene, { width: WIDTHS.wide });
  const parts: string[] = [];
  let top = PADDING;
  const add = (part: Tag, gap: number, swatch = ""): void => {
    parts.push(element("g", { transform: `translate(${PADDING},${top})` }, swatch, `${part}`));
    top += Number(part.attributes.height) + gap;
  };
  add(paragraph(chart.title, 3, { fontSize: 16, fontWeight: "bold" }), 8);
  for (const { label, swatch } of swatchesOf(scene)) add(paragraph(label, 3, { dx: 24 }), 4, swatch);
  for (const part of [svg, ...rampsOf(scene)]) add(part, 8);
  add(paragraph(`${chart.caption ?? ""} ${note}`, 20, { fill: MUTED.light }), PADDING);

  const width = WIDTHS.wide + 2 * PADDING;
  const root = { xmlns: "http://www.w3.org/2000/svg", width, height: top, viewBox: `0 0 ${width} ${top}` };
  const paper = element("rect", { width: "100%", height: "100%", fill: PAPER.light });
  return `${element("svg", root, textElement("title", chart.title), paper, ...parts)}\n`;
}

function paragraph(text: string, maxLines: number, style: Plot.TextOptions & { fontSize?: number }): Tag {
  const scale = (style.fontSize ?? FONT_SIZE) / FONT_SIZE;
  // Bold letters are wider.
  const lines = wrap(text, (WIDTHS.wide - (style.dx ?? 0)) / (style.fontWeight ? 1.1 * scale : scale), maxLines);
  const marks = [Plot.text([lines], { ...SPACING, frameAnchor: "top-left", dy: 1, ...style })];
  return plot({ width: WIDTHS.wide, height: Math.ceil(scale * tallest([lines])), margin: 0, marks });
}
