import * as Plot from "@observablehq/plot";
import { clamp } from "@penstock/numerics";
import { range } from "d3-array";
import type { Frame } from "../extent.js";
import type { Layer } from "../layer.js";
import { asBoxes } from "../plot.js";
import { OPACITY } from "./trace.js";

/** Shaded regions. An open side lies at infinity, and is drawn at the frame's edge. Overlaps are no darker. */
export function regions(layer: Layer<"rect">, frame: Frame): Plot.Markish {
  const [x1, x2, y1, y2] = (["x1", "x2", "y1", "y2"] as const).map((name) => (i: number) => {
    const { scale, fixed = [scale === "log" ? 0 : -Infinity, Infinity] } = frame[name[0] as "x" | "y"];
    const given = layer.source[name]?.[i] ?? (name[1] === "1" ? -Infinity : Infinity);
    const isOpen = Math.abs(given) === Infinity || (scale === "log" && given <= 0);
    return clamp(isOpen ? given : layer[name][i], fixed[0], fixed[1]);
  });
  const { length } = layer.x1 ?? layer.x2 ?? layer.y1 ?? layer.y2 ?? [];
  const shown = range(length).filter((i) => x1(i) !== x2(i) && y1(i) !== y2(i));
  return Plot.rect(shown, { x1, x2, y1, y2, fill: layer.color, fillOpacity: OPACITY.rect, render: asBoxes });
}
