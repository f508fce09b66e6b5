// Plot has no automatic margins, so a chart's room is shared out here.
import { clamp } from "@penstock/numerics";
import { max } from "d3-array";
import { axisX, axisY } from "./axes.js";
import { sideOf } from "./extent.js";
import type { Layer, Scene } from "./scene.js";
import { LINE_HEIGHT, tallest, widest, wrap } from "./text.js";

/** The width of a page's text on a desktop and on a 390 px phone, where the drawings appear at their true size. */
export const WIDTHS = { wide: 880, narrow: 358 };
/** The share of the width that the names of rows may take, and the most that the rows' height may be. */
const ROWS = { names: 0.36, height: 900 };

/** A frame that is given a height is a glance, without the x axis's title. */
export type Size = { width: number; frameHeight?: number };

/** The two axes, and the box around them. The least left margin is shared, so that a page's charts line up. */
export function layOut(scene: Scene, { width, frameHeight }: Size, leastLeft = width < 560 ? 44 : 52) {
  const usual = frameHeight ?? (width < 560 ? 200 : 250);
  const y = sideOf(scene.y, scene.flat ? rowsHeight(scene, width, usual) : usual);
  const left = axisY(y, Math.max(usual < 150 ? 2 : 4, Math.round(usual / 52)), ROWS.names * width);
  const [marginLeft, marginRight] = [Math.ceil(Math.max(leastLeft, left.margin)), 18];
  const inner = width - marginLeft - marginRight;
  const inset = Math.round(inner * insetShare(scene));
  const x = sideOf(scene.x, inner - 2 * inset);
  const below = axisX(x);
  const titles = { x: frameHeight ? "" : wrap(x.title, inner, 2), y: wrap(y.title, width, 2) };
  const marginTop = 8 + (titles.y ? tallest([titles.y]) + 8 : 0);
  const marginBottom = below.margin + (titles.x ? tallest([titles.x]) + 4 : 0);
  const box = { width, height: marginTop + y.length + marginBottom, marginTop, marginRight, marginBottom, marginLeft };
  return { x, y, left, below, titles, inset, box };
}

/** The share of the width that stays free at each end of x: half a slot for an upright bar, and a little for a dot. */
function insetShare({ x, flat, kinds, layers }: Scene): number {
  if (x.fixed || x.scale === "category" || kinds.has("heatmap")) return 0;
  const shareOf = (layer: Layer): number => {
    if (layer.kind === "bars" && !flat) return layer.step ? 0 : 0.5 / Math.max(2, layer.x.length);
    const isUpright = layer.kind === "rule" && layer.x && x.scale !== "time";
    return layer.kind === "points" || layer.kind === "bars" || isUpright ? 0.024 : 0;
  };
  return max(layers, shareOf) ?? 0;
}

/** Rows of categories are as high as their names and their bars need. A heat map's many rows share the usual height. */
function rowsHeight({ y: { names }, kinds, layers }: Scene, width: number, usual: number): number {
  const stacks = new Set(layers.flatMap((layer) => (layer.kind === "bars" ? [layer.stack ?? layer] : [])));
  const row = Math.max(widest(names) > ROWS.names * width ? 2 * LINE_HEIGHT + 6 : 28, 14 * stacks.size + 10);
  return names.length > 8 && kinds.has("heatmap") ? usual : clamp(names.length * row, row, ROWS.height);
}
