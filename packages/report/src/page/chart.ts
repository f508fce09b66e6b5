import { buildScene } from "../chart/scene.js";
import { inlineSvg, WIDTHS } from "../chart/svg.js";
import type { Chart } from "../document.js";
import { element, textElement } from "../markup.js";

/** A chart drawn twice, for a desktop and for a phone. The style sheet shows the one that fits. */
export function chartHtml(chart: Chart): string {
  const scene = buildScene(chart);
  const drawings = Object.entries(WIDTHS).map(([name, width]) => ({ name, ...inlineSvg(scene, { width }, name) }));
  const caption = [
    textElement("span", chart.caption),
    ...drawings.map(({ name, note }) => textElement("span", note, name)),
  ].filter(Boolean);
  return element(
    "figure",
    { class: "chart" },
    textElement("h3", chart.title),
    ...drawings.map(({ markup }) => markup),
    caption.length > 0 ? element("figcaption", {}, caption.join(" ")) : "",
  );
}
