import type { Chart } from "../document.js";
import { element, textElement } from "../markup.js";
import { INK, MUTED, PAPER } from "../palette.js";
import type { Size } from "./axes/layout.js";
import { type Drawing, drawScene } from "./draw.js";
import { buildScene, type Scene } from "./scene.js";
import { FONT_FAMILY, FONT_SIZE, paragraph, shifted, stackStrips, wrap } from "./text.js";

/** The width of a page's text on a desktop and on a 390 px phone, where the drawings appear at their true size. */
export const WIDTHS = { wide: 880, narrow: 358 };
const TITLE_SIZE = 16;
const PADDING = 20;

/** A chart for a page, which supplies the title and the caption. */
export function inlineSvg(chart: Chart, scene: Scene, width: number, className?: string): Drawing {
  const drawing = drawScene(scene, sizeOf(width));
  const attributes = { class: className, ...rootAttributes(chart, scene, width, drawing.height) };
  return { ...drawing, markup: element("svg", attributes, drawing.markup) };
}

/** A chart drawn for a desktop and for a phone. */
export function inlineSvgs(chart: Chart): (Drawing & { name: string })[] {
  const scene = buildScene(chart);
  return Object.entries(WIDTHS).map(([name, width]) => ({ name, ...inlineSvg(chart, scene, width, name) }));
}

/** A chart as a file of its own. */
export function standaloneSvg(chart: Chart): string {
  const scene = buildScene(chart);
  const width = WIDTHS.wide;
  const drawing = drawScene(scene, sizeOf(width));
  const { markup, height } = stackStrips(
    [
      paragraph(wrap(chart.title, width, 3, 1.1 * TITLE_SIZE), { "font-size": TITLE_SIZE, "font-weight": "bold" }, 20),
      drawing,
      paragraph(wrap(`${chart.caption ?? ""} ${drawing.note}`, width, 20), { fill: MUTED.light }),
    ],
    10,
  );
  const attributes = rootAttributes(chart, scene, width + 2 * PADDING, height + 2 * PADDING);
  return `${element(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", ...attributes },
    textElement("title", chart.title),
    element("rect", { width: "100%", height: "100%", fill: PAPER.light }),
    shifted(markup, PADDING, PADDING),
  )}\n`;
}

function sizeOf(width: number): Size {
  return width < 560 ? { width, frameHeight: 200, left: 44 } : { width, frameHeight: 250, left: 52 };
}

function rootAttributes(chart: Chart, scene: Scene, width: number, height: number): Record<string, string | number> {
  const labels = new Set(chart.marks.flatMap(({ label }) => label || []));
  const shows = labels.size > 0 ? ` Shows ${[...labels].join(", ")}.` : "";
  return {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": `${chart.title}: ${scene.rulers.y.title} against ${scene.rulers.x.title}.${shows}`,
    "font-family": FONT_FAMILY,
    "font-size": FONT_SIZE,
    fill: INK.light,
  };
}
