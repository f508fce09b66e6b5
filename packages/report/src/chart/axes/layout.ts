import { FONT_SIZE, LINE_HEIGHT, textWidth, widest, wrap } from "../text.js";
import type { Tick } from "./number-ticks.js";
import type { Ruler } from "./ruler.js";
import { Scale } from "./scale.js";

/** The room that a chart is given, in pixels. */
export interface Size {
  width: number;
  /** The height of the frame, unless rows of categories set it. */
  frameHeight: number;
  /** The least margin left of the frame. Sharing it lines up charts that stand one above another. */
  left: number;
}

/** Where the frame lies, and what is written along it. */
export interface Layout {
  x: Scale;
  y: Scale;
  xTicks: Tick[];
  yTicks: Tick[];
  /** Whether the labels under the frame are turned to fit. */
  slanted: boolean;
  left: number;
  right: number;
  bottom: number;
}

/** The room between the frame and a tick's label. */
export const TICK_GAP = 8;
const MAX_ROWS_HEIGHT = 900;
const SLANTED_WIDTH = 90;

/** Fits the frame and the labels of its ticks into the size, so that none overlaps another or is cut off. */
export function layOut(xRuler: Ruler, yRuler: Ruler, size: Size, barsPerRow: number): Layout {
  const { y, yTicks } = yRuler.scale === "category" ? rows(yRuler, size, barsPerRow) : upright(yRuler, size);
  const left = Math.ceil(Math.max(size.left, widest(yTicks.flatMap(({ lines }) => lines)) + TICK_GAP + 2));
  const right = 18;
  const x = new Scale(xRuler, size.width - left - right, false);
  const { xTicks, slanted } = xRuler.scale === "category" ? columns(x) : { xTicks: spacedTicks(x), slanted: false };
  const labelHeight = slanted
    ? 0.72 * widest(xTicks.map(({ lines }) => lines[0])) + FONT_SIZE
    : LINE_HEIGHT * Math.max(1, ...xTicks.map(({ lines }) => lines.length));
  return { x, y, xTicks, yTicks, slanted, left, right, bottom: Math.ceil(TICK_GAP + labelHeight) };
}

function upright(ruler: Ruler, size: Size): Pick<Layout, "y" | "yTicks"> {
  const y = new Scale(ruler, size.frameHeight, true);
  return { y, yTicks: y.ticks() };
}

function rows(ruler: Ruler, size: Size, barsPerRow: number): Pick<Layout, "y" | "yTicks"> {
  const count = Math.max(1, ruler.categories.size);
  const width = 0.36 * size.width;
  const wraps = widest(ruler.names()) > width;
  const rowHeight = Math.max(wraps ? 2 * LINE_HEIGHT + 6 : 28, 14 * barsPerRow + 10);
  const height = ruler.filled && count > 8 ? size.frameHeight : Math.min(MAX_ROWS_HEIGHT, count * rowHeight);
  const y = new Scale(ruler, height, true);
  const stride = Math.ceil((LINE_HEIGHT + 2) / y.pixelsPerUnit);
  const maxLines = Math.max(1, Math.floor(y.pixelsPerUnit / LINE_HEIGHT));
  return { y, yTicks: every(stride, y.ticks()).map((tick) => wrapped(tick, width, maxLines)) };
}

/** Names are wrapped if they fit, skipped if they are a long run of short ones (such as months), or else slanted. */
function columns(x: Scale): Pick<Layout, "xTicks" | "slanted"> {
  const ticks = x.ticks();
  const names = ticks.map(({ lines }) => lines[0]);
  const room = x.pixelsPerUnit - 6;
  if (widest(names.flatMap((name) => name.split(/\s/))) <= room) {
    return { xTicks: ticks.map((tick) => wrapped(tick, room, 4)), slanted: false };
  }
  const width = widest(names);
  if (ticks.length >= 12 && width < 64) {
    const least = Math.ceil((width + 12) / x.pixelsPerUnit);
    const stride = [2, 3, 4, 6, 12].find((round) => round >= least) ?? 12 * Math.ceil(least / 12);
    return { xTicks: every(stride, ticks), slanted: false };
  }
  const stride = Math.ceil((1.3 * LINE_HEIGHT) / x.pixelsPerUnit);
  // A slanted label runs down to the left, so the first few have less room than the rest.
  const roomAt = (tick: Tick): number => Math.min(SLANTED_WIDTH, 1.4 * (x.pixel(tick.coordinate) + 36));
  return { xTicks: every(stride, ticks).map((tick) => wrapped(tick, roomAt(tick), 1)), slanted: true };
}

/** As many ticks along a level scale as fit without crowding. */
export function spacedTicks(x: Scale): Tick[] {
  const crowds = (a: Tick, b: Tick): boolean =>
    a.lines.some(
      (line, i) =>
        i < b.lines.length &&
        x.pixel(b.coordinate) - x.pixel(a.coordinate) < (textWidth(line) + textWidth(b.lines[i])) / 2 + 8,
    );
  for (let count = x.tickCount; ; count--) {
    const ticks = x.ticks(count);
    if (count === 1 || ticks.every((tick, i) => i === 0 || !crowds(ticks[i - 1], tick))) return ticks;
  }
}

function every(stride: number, ticks: readonly Tick[]): Tick[] {
  return ticks.filter((_, i) => i % stride === 0);
}

function wrapped(tick: Tick, width: number, maxLines: number): Tick {
  return { ...tick, lines: wrap(tick.lines[0], width, maxLines) };
}
