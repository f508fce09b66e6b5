import * as Plot from "@observablehq/plot";
import { range } from "d3-array";
import type { HeatmapMark } from "../document.js";
import { element } from "../markup.js";
import { MUTED } from "../palette.js";
import { spacedTicks } from "./axes/layout.js";
import { Ruler } from "./axes/ruler.js";
import { Scale } from "./axes/scale.js";
import { paragraph, type Strip, shifted, stackStrips, wrap } from "./text.js";

/** Odd, so that a diverging ramp has a middle shade for zero. */
const SHADES = 65;
const LEGEND_WIDTH = 4 * SHADES;

/** A heat map's colours. They run from dark to light, or from blue to red if the domain is symmetric about zero. */
export class Ramp {
  readonly colors: string[];
  private readonly scale: Scale;

  constructor({ label = "", unit = null, domain, value }: HeatmapMark, place: string) {
    const ruler = new Ruler({ label, unit, domain, scale: "linear" }, [], place);
    ruler.read(value);
    this.scale = new Scale(ruler, LEGEND_WIDTH, false);
    const scheme = domain && domain[0] === -domain[1] ? "BuRd" : "viridis";
    const { apply } = Plot.scale({ color: { type: "linear", scheme, domain: [0, SHADES - 1] } });
    this.colors = range(SHADES).map((shade) => apply(shade));
  }

  /** The index of a value's colour. */
  shade(value: number): number {
    return Math.min(SHADES - 1, Math.floor((SHADES * this.scale.pixelWithin(value)) / LEGEND_WIDTH));
  }

  /** The colour bar with its title and ticks, indented by `left`. */
  legend(width: number, left: number): Strip {
    const { scale } = this;
    const step = LEGEND_WIDTH / SHADES;
    const bar = this.colors.map((fill, shade) => element("rect", { x: shade * step, width: step, height: 10, fill }));
    const labels = spacedTicks(scale).map(({ coordinate, lines }) =>
      paragraph(lines, { x: scale.pixel(coordinate), "text-anchor": "middle", fill: MUTED.light }),
    );
    const indent = Math.min(left, width - LEGEND_WIDTH - 24);
    const { markup, height } = stackStrips(
      [
        paragraph(wrap(scale.ruler.title, width - indent, 2), { fill: MUTED.light }),
        { markup: element("g", { "shape-rendering": "crispEdges" }, ...bar), height: 10 },
        { markup: labels.map((label) => label.markup).join(""), height: labels[0]?.height ?? 0 },
      ],
      3,
    );
    return { markup: shifted(markup, indent, 0), height };
  }
}
