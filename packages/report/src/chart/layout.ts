// Plot has no automatic margins, so a chart's room is shared out here.
import { clamp } from "@penstock/numerics";
import { max, nice } from "d3-array";
import { axisX, axisY } from "./axes.js";
import { type Extent, sideOf } from "./extent.js";
import { type Layer, stacksOf } from "./layer.js";
import type { Scene } from "./scene.js";
import { LINE_HEIGHT, tallest, widest, wrap } from "./text.js";

/** The width of a page's text on a desktop and on a 390 px phone, where the drawings appear at their true size. */
export const WIDTHS = { wide: 880, narrow: 358 };
/** The share of the width that the names of rows may take, and the most that the rows' height may be. */
const ROWS = { names: 0.36, height: 900 };

/** A frame that is given a height is a glance, without the x axis's title. */
export type Size = { width: number; frameHeight?: number };

/** The two axes, and the box around them. */
export function layOut(scene: Scene, { width, frameHeight }: Size) {
  const usual = frameHeight ?? (width < 560 ? 200 : 250);
  const count = Math.max(usual < 150 ? 2 : 4, Math.round(usual / 52));
  const isFitted = !scene.flat && !scene.y.fixed && scene.y.data === "spread" && !scene.kinds.has("heatmap");
  const isRound = isFitted && scene.y.scale === "linear";
  const y = sideOf(isRound ? rounded(scene.y, count) : scene.y, scene.flat ? rowsHeight(scene, width, usual) : usual);
  const left = axisY(y, count, ROWS.names * width);
  // The least left margin is shared, so that a page's charts line up.
  const [marginLeft, marginRight] = [Math.ceil(Math.max(width < 560 ? 44 : 52, left.margin)), 18];
  const inner = width - marginLeft - marginRight;
  const inset = { x: Math.round(inner * insetShare(scene)), y: isFitted && !isRound ? 8 : 0 };
  const x = sideOf(scene.x, inner - 2 * inset.x);
  const below = axisX(x);
  const titles = { x: frameHeight ? "" : wrap(x.title, inner, 2), y: wrap(y.title, width, 2) };
  const marginTop = 8 + (titles.y ? tallest([titles.y]) + 8 : 0);
  const marginBottom = below.margin + (titles.x ? tallest([titles.x]) + 6 : 0);
  const box = { width, height: marginTop + y.length + marginBottom, marginTop, marginRight, marginBottom, marginLeft };
  return { x, y, left, below, titles, inset, box };
}

/** An extent with round ends. Neither rounding noise nor a slight dip below zero earns a whole empty interval. */
function rounded(extent: Extent, ticks: number): Extent {
  const [low, high] = extent.domain;
  const noise = 1e-9 * (high - low);
  const [from, to] = nice(low + noise, high - noise, ticks);
  const dips = from < 0 && low > from / 3;
  return { ...extent, domain: [dips ? low - (high - low) / 40 : Math.min(from, low), Math.max(to, high)] };
}

/** The share of the width that stays free at each end of x: half a slot for an upright bar, and a little for a dot. */
function insetShare({ x, flat, kinds, layers }: Scene): number {
  if (x.fixed || x.scale === "category" || kinds.has("heatmap")) return 0;
  const shareOf = (layer: Layer): number => {
    if (layer.kind === "bars" && !flat) return layer.step ? 0 : 0.5 / (1 + 1 / layer.slot);
    const isUpright = layer.kind === "rule" && layer.x && x.scale !== "time";
    return layer.kind === "points" || layer.kind === "bars" || isUpright ? 0.024 : 0;
  };
  return max(layers, shareOf) ?? 0;
}

/** Rows of categories are as high as their names and their bars need. A heat map's many rows share the usual height. */
function rowsHeight({ y: { names }, kinds, layers }: Scene, width: number, usual: number): number {
  const row = Math.max(
    widest(names) > ROWS.names * width ? 2 * LINE_HEIGHT + 6 : 28,
    14 * stacksOf(layers).length + 10,
  );
  return names.length > 8 && kinds.has("heatmap") ? usual : clamp(names.length * row, row, ROWS.height);
}
