import type { Chart } from "../document.js";
import { element, textElement } from "../markup.js";

/** A chart drawn twice, for a desktop and for a phone. The style sheet shows the one that fits. */
export async function chartHtml(chart: Chart): Promise<string> {
  const { inlineSvgs } = await import("../chart/svg.js");
  const drawings = inlineSvgs(chart);
  const caption = [
    textElement("span", chart.caption),
    ...drawings.map(({ name, note }) => textElement("span", note, name)),
  ].filter(Boolean);
  return element(
    "figure",
    { class: "chart" },
    textElement("h3", chart.title),
    ...drawings.map(({ svg }) => svg),
    caption.length > 0 ? element("figcaption", {}, caption.join(" ")) : "",
  );
}
