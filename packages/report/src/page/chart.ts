import { draw } from "../chart/draw.js";
import { WIDTHS } from "../chart/layout.js";
import { legendHtml } from "../chart/legend.js";
import { buildScene } from "../chart/scene.js";
import type { Chart } from "../document.js";
import { element, textElement } from "../markup.js";

/** A chart drawn twice, for a desktop and for a phone. The style sheet shows the one that fits. */
export function chartHtml(chart: Chart): string {
  const scene = buildScene(chart);
  const [above, below] = legendHtml(scene);
  const drawings = Object.entries(WIDTHS).map(([name, width]) => ({ name, ...draw(scene, { width }) }));
  for (const { name, svg } of drawings) svg.attributes.class = name;
  const caption = [
    textElement("span", chart.caption),
    ...drawings.map(({ name, note }) => textElement("span", note, name)),
  ].filter(Boolean);
  return element(
    "figure",
    { class: "chart" },
    textElement("h3", chart.title),
    above,
    ...drawings.map(({ svg }) => `${svg}`),
    below,
    caption.length > 0 ? element("figcaption", {}, caption.join(" ")) : "",
  );
}
