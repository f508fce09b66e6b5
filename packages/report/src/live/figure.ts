import { legendHtml } from "../chart/legend.js";
import type { Scene } from "../chart/scene.js";
import { element, textElement } from "../markup.js";

const KEYS = {
  read: "The left and right arrows read its values.",
  zoom: "Plus and minus zoom, Shift with an arrow pans, and 0 shows all.",
};

/** The parts of a live chart that outlive its drawings. */
export function figureHtml(scene: Scene, zooms: boolean): string {
  const { title, caption } = scene.chart;
  const [above, below] = legendHtml(scene);
  const button = (name: string, text: string, label: string): string =>
    element("button", { type: "button", class: name, title: label, "aria-label": `${label}: ${title}` }, text);
  const tools = [
    textElement("span", "Drag or Ctrl + scroll to zoom", "hint mouse whole"),
    textElement("span", "Drag to pan", "hint mouse part"),
    textElement("span", "Pinch to zoom", "hint touch whole"),
    button("reset", "Show all", "Show all"),
    button("out", "−", "Zoom out"),
    button("in", "+", "Zoom in"),
  ];
  const label = `${title}. ${KEYS.read} ${zooms ? KEYS.zoom : ""}`.trim();
  return element(
    "figure",
    { class: zooms ? "chart live zooms" : "chart live" },
    element(
      "div",
      { class: "bar" },
      textElement("h3", title),
      zooms ? element("div", { class: "tools" }, ...tools) : "",
    ),
    above,
    element(
      "div",
      { class: "plot", tabindex: 0, role: "application", "aria-roledescription": "chart", "aria-label": label },
      '<div class="drawing"></div><div class="cursor" hidden></div><div class="readout" aria-atomic="true"></div>',
    ),
    below,
    element("figcaption", {}, textElement("span", caption), ' <span class="thinning"></span>'),
  );
}
