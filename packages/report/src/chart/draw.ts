import * as Plot from "@observablehq/plot";
import { element } from "../markup.js";
import { HAIRLINE, MUTED } from "../palette.js";
import { axisX, axisY, uprightTicks } from "./axes/axes.js";
import { type Scale, scaleOf, shows } from "./axes/scale.js";
import { type Strip, swatches } from "./legend.js";
import type { Frame } from "./marks/layer.js";
import { plot } from "./plot.js";
import type { Scene } from "./scene.js";
import { LINE_HEIGHT, paragraph, widest } from "./text.js";

const GAP = 8;
/** How far a dot or a line's width may reach past the frame. */
const BLEED = 5;
/** The share of the width that the names of rows may take, and the most that the rows' height may be. */
const ROWS = { names: 0.36, height: 900 };
/** Plot moves its lines half a pixel to make them sharp, but only in a browser. */
const SHARP = typeof window === "undefined" ? "translate(.5,.5)" : undefined;

/** A scene at one size. */
export interface Drawing extends Strip {
  /** How the data was thinned, if it was. */
  note: string;
  frame: Frame;
}

/** Draws the legends, the axes and the marks. A frame that is given a height is a glance, without the x axis's title. */
export function drawScene(scene: Scene, width: number, frameHeight?: number): Drawing {
  const { rulers, layers, colors, ramps } = scene;
  const flat = rulers.y.scale === "category";
  const legend = swatches(colors, width);
  const yTitle = paragraph(rulers.y.title, width, 2);
  const yTitleTop = legend.bottom && legend.bottom + GAP;
  const top = yTitleTop + (yTitle.height && yTitle.height + GAP) + GAP;
  const usual = frameHeight ?? (width < 560 ? 200 : 250);
  const base = top + (flat ? rowsHeight(scene, width, usual) : usual);
  const y = flat ? scaleOf(rulers.y, top, base) : scaleOf(rulers.y, base, top, uprightTicks(usual));
  const yAxis = axisY(y, ROWS.names * width);
  // A shared least margin lines up charts that stand one above another.
  const left = Math.ceil(Math.max(width < 560 ? 44 : 52, yAxis.margin));
  const x = scaleOf(rulers.x, left, width - 18);
  const xAxis = axisX(x, width);
  const xTitle = paragraph(frameHeight ? "" : rulers.x.title, x.length, 2);
  const height = base + xAxis.margin + (xTitle.height && xTitle.height + 4);

  const values = flat ? x : y;
  const isEmpty = rulers.y.low > rulers.y.high && ![...colors.keys()].some(({ kind }) => kind === "rect");
  const zero = values.ruler.scale === "linear" && shows(values, 0) ? [0] : [];
  const box = { x, y, width, height, marginTop: top, marginRight: 18, marginBottom: height - base, marginLeft: left };
  const guides = [
    legend.marks,
    yTitle.at(0, yTitleTop, { fill: MUTED.light }),
    (flat ? xAxis : yAxis).grid,
    Plot.frame({ anchor: "bottom", stroke: HAIRLINE.light }),
    (flat ? Plot.ruleX : Plot.ruleY)(zero, { stroke: MUTED.light, strokeOpacity: 0.6 }),
    yAxis.marks,
    xAxis.marks,
    xTitle.at(left + x.length / 2, height - xTitle.height, { fill: MUTED.light, textAnchor: "middle" }),
    isEmpty ? Plot.text(["No data"], { frameAnchor: "middle", fill: MUTED.light }) : null,
  ];
  const frame: Frame = { x, y, notes: new Set(), series: [] };
  const marks = plot({ ...box, marks: layers.map((layer) => layer(frame)) });
  let markup = element("g", { transform: SHARP }, plot({ ...box, marks: guides })) + clipped(frame, marks);
  let bottom = height;
  for (const ramp of ramps) {
    const strip = ramp.legend(width, left, bottom + GAP);
    [markup, bottom] = [markup + strip.markup, strip.bottom];
  }
  return { markup, bottom, note: [...frame.notes].join(" "), frame };
}

/** Rows of categories are as high as their names and their bars need. A heat map's many rows share the usual height. */
function rowsHeight({ rulers: { y }, colors }: Scene, width: number, usual: number): number {
  const count = Math.max(1, y.categories.size);
  const bars = new Set([...colors.keys()].flatMap((mark) => (mark.kind === "bars" ? [mark.stack ?? mark] : [])));
  const row = Math.max(widest(y.names()) > ROWS.names * width ? 2 * LINE_HEIGHT + 6 : 28, 14 * bars.size + 10);
  return y.filled && count > 8 ? usual : Math.min(ROWS.height, count * row);
}

/** A nested SVG clips without the id that Plot's clip path needs, so a chart is the same wherever it stands on a page. */
function clipped(frame: Frame, markup: string): string {
  const side = ({ ruler: { fixed, low, high }, range, length }: Scale): number[] => {
    const bleed = fixed && (low < fixed[0] || high > fixed[1]) ? 1 : BLEED;
    return [Math.min(...range) - bleed, length + 2 * bleed];
  };
  const [[x, width], [y, height]] = [side(frame.x), side(frame.y)];
  return element("svg", { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` }, markup);
}
