import * as Plot from "@observablehq/plot";
import { HAIRLINE, MUTED } from "../../palette.js";
import { FONT_SIZE, LINE_HEIGHT, widest } from "../text.js";
import { type Layout, TICK_GAP } from "./layout.js";
import type { Tick } from "./number-ticks.js";

/** The grid, the base line and the ticks' labels. */
export function drawAxes({ x, y, xTicks, yTicks, slanted, right }: Layout): Plot.Markish[] {
  const atX = (tick: Tick): number => x.pixel(tick.coordinate);
  const atY = (tick: Tick): number => y.pixel(tick.coordinate);
  const label = {
    text: (tick: Tick): string => tick.lines.join("\n"),
    fill: MUTED.light,
    lineHeight: LINE_HEIGHT / FONT_SIZE,
  };
  const flat = y.ruler.scale === "category";
  const base = { stroke: MUTED.light, strokeOpacity: 0.6 };
  const values = flat ? x : y;
  const zero = values.ruler.scale === "linear" && values.ticks().length > 0 && values.shows(0) ? [values.pixel(0)] : [];
  // The last label slides left rather than run off the page.
  const keptInside = (tick: Tick): number => Math.min(atX(tick), x.length + right - widest(tick.lines) / 2);

  return [
    flat
      ? Plot.ruleX(xTicks, { x: atX, y1: 0, y2: y.length, stroke: HAIRLINE.light })
      : Plot.ruleY(yTicks, { y: atY, x1: 0, x2: x.length, stroke: HAIRLINE.light }),
    Plot.ruleY([y.length], { x1: 0, x2: x.length, stroke: HAIRLINE.light }),
    flat ? Plot.ruleX(zero, { y1: 0, y2: y.length, ...base }) : Plot.ruleY(zero, { x1: 0, x2: x.length, ...base }),
    Plot.ruleX(xTicks, { x: atX, y1: y.length, y2: y.length + 4, ...base }),
    Plot.text(yTicks, { ...label, x: () => -TICK_GAP, y: atY, textAnchor: "end" }),
    Plot.text(xTicks, {
      ...label,
      y: () => y.length + TICK_GAP + 2,
      ...(slanted ? { x: atX, rotate: -45, textAnchor: "end" } : { x: keptInside, lineAnchor: "top" }),
    }),
  ];
}
