import * as Plot from "@observablehq/plot";
import { range } from "d3-array";
import type { RectMark, Values } from "../../document.js";
import type { Ruler } from "../axes/ruler.js";
import { within } from "../axes/scale.js";
import { asBoxes } from "../plot.js";
import { type Layer, OPACITY, type Rulers } from "./layer.js";

/** Shaded regions. Where they overlap, the colour is no stronger. */
export function rectLayer(mark: RectMark, rulers: Rulers, color: string): Layer {
  const count = (mark.x1 ?? mark.x2 ?? mark.y1 ?? mark.y2 ?? []).length;
  const read = (ruler: Ruler, values: Values | undefined, open: number): Float64Array =>
    (values ? ruler.read(values) : new Float64Array(count)).map((at, i) => {
      const value = values?.[i] ?? open;
      return Math.abs(value) === Infinity || (ruler.scale === "log" && value <= 0) ? value : at;
    });
  const across = [read(rulers.x, mark.x1, -Infinity), read(rulers.x, mark.x2, Infinity)];
  const down = [read(rulers.y, mark.y1, -Infinity), read(rulers.y, mark.y2, Infinity)];

  return ({ x, y }) => {
    const [x1, x2] = across.map((side) => (i: number) => within(x, side[i]));
    const [y1, y2] = down.map((side) => (i: number) => within(y, side[i]));
    const shown = range(count).filter((i) => x1(i) !== x2(i) && y1(i) !== y2(i));
    return Plot.rect(shown, { x1, x2, y1, y2, fill: color, fillOpacity: OPACITY.rect, render: asBoxes });
  };
}
