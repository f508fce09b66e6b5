import { range } from "d3-array";
import { scaleQuantize } from "d3-scale";
import { interpolateRdBu, interpolateViridis } from "d3-scale-chromatic";
import type { HeatmapMark } from "../document.js";
import { MUTED } from "../palette.js";
import { spacedTicks } from "./axes/layout.js";
import { Ruler } from "./axes/ruler.js";
import { Scale } from "./axes/scale.js";
import { boxes } from "./marks/shapes.js";
import { LINE_HEIGHT, paragraph, type Strip, shifted, stackStrips, wrap } from "./text.js";

/** Odd, so that a diverging ramp has a middle shade for zero. */
const SHADES = 65;
const SHADE_WIDTH = 4;

/** A heat map's colours, and their bar with its title and ticks, indented by `left`. */
export interface Ramp {
  color(value: number): string;
  legend(width: number, left: number): Strip;
}

/** The colours run from dark to light, or from blue to red if the domain is symmetric about zero. */
export function rampOf({ label = "", unit = null, domain, value }: HeatmapMark, place: string): Ramp {
  const ruler = new Ruler({ label, unit, domain, scale: "linear" }, [], place);
  ruler.read(value);
  const scale = new Scale(ruler, SHADES * SHADE_WIDTH, false);
  const scheme =
    domain && domain[0] === -domain[1] ? (t: number): string => interpolateRdBu(1 - t) : interpolateViridis;
  const colors = range(SHADES).map((shade) => scheme(shade / (SHADES - 1)));
  const shade = scaleQuantize([0, scale.length], colors);

  const bar = colors.map((fill, i) =>
    boxes([[i * SHADE_WIDTH, 0, (i + 1) * SHADE_WIDTH, 10]], { fill, "shape-rendering": "crispEdges" }),
  );
  const labels = spacedTicks(scale).map(
    ({ coordinate, lines }) =>
      paragraph(lines, { x: scale.pixel(coordinate), y: 13, "text-anchor": "middle", fill: MUTED.light }).markup,
  );
  return {
    color: (value) => shade(scale.pixel(value)),
    legend(width, left) {
      const indent = Math.max(0, Math.min(left, width - scale.length - 24));
      const title = paragraph(wrap(ruler.title, width - indent, 2), { fill: MUTED.light });
      const { markup, height } = stackStrips(
        [title, { markup: [...bar, ...labels].join(""), height: 13 + LINE_HEIGHT }],
        3,
      );
      return { markup: shifted(markup, indent, 0), height };
    },
  };
}
