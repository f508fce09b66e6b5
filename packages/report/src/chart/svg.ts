import type { Chart } from "../document.js";
import { element, textElement } from "../markup.js";
import { INK, MUTED, PAPER } from "../palette.js";
import { type Drawing, drawScene } from "./draw.js";
import { plot } from "./plot.js";
import { buildScene, type Scene } from "./scene.js";
import { FONT_FAMILY, FONT_SIZE, paragraph } from "./text.js";

/** The width of a page's text on a desktop and on a 390 px phone, where the drawings appear at their true size. */
export const WIDTHS = { wide: 880, narrow: 358 };
const TITLE_SIZE = 16;
const PADDING = 20;

/** A chart for a page, which supplies the title and the caption. */
export function inlineSvg(scene: Scene, size: { width: number; frameHeight?: number }, className?: string): Drawing {
  const drawing = drawScene(scene, size.width, size.frameHeight);
  const attributes = { class: className, ...rootAttributes(scene, size.width, drawing.bottom) };
  return { ...drawing, markup: element("svg", attributes, drawing.markup) };
}

/** A chart as a file of its own. */
export function standaloneSvg(chart: Chart): string {
  const scene = buildScene(chart);
  const width = WIDTHS.wide;
  const { markup, bottom, note } = drawScene(scene, width);
  const title = paragraph(chart.title, (width * FONT_SIZE) / (1.1 * TITLE_SIZE), 3);
  const caption = paragraph(`${chart.caption ?? ""} ${note}`, width, 20);
  const top = PADDING + Math.ceil((title.height * TITLE_SIZE) / FONT_SIZE) + 10;
  const height = top + bottom + 10 + caption.height + PADDING;
  return `${element(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", ...rootAttributes(scene, width + 2 * PADDING, height) },
    textElement("title", chart.title),
    element("rect", { width: "100%", height: "100%", fill: PAPER.light }),
    plot({ marks: [title.at(PADDING, PADDING, { fontSize: TITLE_SIZE, fontWeight: "bold" })] }),
    element("g", { transform: `translate(${PADDING},${top})` }, markup),
    plot({ marks: [caption.at(PADDING, top + bottom + 10, { fill: MUTED.light })] }),
  )}\n`;
}

function rootAttributes({ chart, rulers }: Scene, width: number, height: number): Record<string, string | number> {
  const labels = new Set(chart.marks.flatMap(({ label }) => label || []));
  const shows = labels.size > 0 ? ` Shows ${[...labels].join(", ")}.` : "";
  return {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": `${chart.title}: ${rulers.y.title} against ${rulers.x.title}.${shows}`,
    "font-family": FONT_FAMILY,
    "font-size": FONT_SIZE,
    "text-anchor": "middle",
    fill: INK.light,
  };
}
