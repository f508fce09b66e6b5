import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { element } from "../markup.js";
import { MUTED } from "../palette.js";
import { drawAxes } from "./axes/draw-axes.js";
import { type Layout, layOut, type Size } from "./axes/layout.js";
import type { Scale } from "./axes/scale.js";
import { legend } from "./legend.js";
import type { Scene } from "./scene.js";
import { paragraph, type Strip, shifted, stackStrips, wrap } from "./text.js";

/** The room above the frame for the top tick's label. */
const HEADROOM = 8;
/** How far a dot or a line's width may reach past the frame. */
const BLEED = 5;

/** A scene at one size: legends, frame and axis titles, with a note on any thinning. */
export function drawScene(scene: Scene, size: Size): Strip & { note: string } {
  const { rulers, layers, plainMarks, colors, ramps } = scene;
  const layout = layOut(rulers.x, rulers.y, size, plainMarks.filter(({ kind }) => kind === "bars").length);
  const { x, y, left, bottom } = layout;
  const notes = new Set<string>();
  const marks = layers.map((layer) => layer({ x, y, notes }));
  if (rulers.y.low > rulers.y.high && !plainMarks.some(({ kind }) => kind === "rect")) {
    marks.push(Plot.text([[x.length / 2, y.length / 2]], { text: () => "No data", fill: MUTED.light }));
  }

  const frame = plot(layout, drawAxes(layout)) + clipped(layout, plot(layout, marks));
  const strip = stackStrips(
    [
      legend(plainMarks, colors, size.width),
      paragraph(wrap(rulers.y.title, size.width, 2), { fill: MUTED.light }),
      { markup: shifted(frame, left, HEADROOM), height: HEADROOM + y.length + bottom - 4 },
      paragraph(wrap(rulers.x.title, x.length, 2), {
        x: left + x.length / 2,
        "text-anchor": "middle",
        fill: MUTED.light,
      }),
      ...ramps.map((ramp) => ramp.legend(size.width, left)),
    ],
    8,
  );
  return { ...strip, note: [...notes].join(" ") };
}

/** The markup of marks that are already placed in the frame's pixels. */
function plot({ x, y }: Layout, marks: Plot.Markish[]): string {
  const { document } = parseHTML("<!doctype html><html></html>");
  const identity = { type: "identity", axis: null } as const;
  const svg = Plot.plot({ document, width: x.length, height: y.length, margin: 0, x: identity, y: identity, marks });
  svg.querySelector("style")?.remove();
  return element("g", { "text-anchor": "middle" }, svg.innerHTML);
}

/** A nested SVG clips without the id that a clip path needs, so a chart is the same wherever it stands on a page. */
function clipped({ x, y }: Layout, markup: string): string {
  const bleed = ({ ruler }: Scale): number =>
    ruler.fixed && (ruler.low < ruler.fixed[0] || ruler.high > ruler.fixed[1]) ? 1 : BLEED;
  const box = { x: -bleed(x), y: -bleed(y), width: x.length + 2 * bleed(x), height: y.length + 2 * bleed(y) };
  return element("svg", { ...box, viewBox: Object.values(box).join(" ") }, markup);
}
