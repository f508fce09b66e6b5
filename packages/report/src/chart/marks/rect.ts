import type { RectMark, Values } from "../../document.js";
import type { Ruler } from "../axes/ruler.js";
import type { Scale } from "../axes/scale.js";
import { type Layer, OPACITY, type Rulers } from "./layer.js";
import { type Box, boxes } from "./shapes.js";

/** Shaded regions. Their sides snap to whole pixels, so that neighbours meet without a seam. */
export function rectLayer(mark: RectMark, rulers: Rulers, color: string): Layer {
  const count = (mark.x1 ?? mark.x2 ?? mark.y1 ?? mark.y2 ?? []).length;
  const sides = (ruler: Ruler, values: Values | undefined, open: number): Float64Array => {
    if (!values) return new Float64Array(count).fill(open);
    return ruler.read(values).map((at, i) => {
      const value = values[i] ?? open;
      if (Math.abs(value) === Infinity) return value;
      return ruler.scale === "log" && value <= 0 ? -Infinity : at;
    });
  };
  const [x1, x2] = [sides(rulers.x, mark.x1, -Infinity), sides(rulers.x, mark.x2, Infinity)];
  const [y1, y2] = [sides(rulers.y, mark.y1, -Infinity), sides(rulers.y, mark.y2, Infinity)];

  return (frame) => {
    const regions: Box[] = [];
    for (let i = 0; i < count; i++) {
      const across = pixelSpan(frame.x, x1[i], x2[i]);
      const down = pixelSpan(frame.y, y1[i], y2[i]);
      if (across && down) regions.push([across[0], down[0], across[1], down[1]]);
    }
    return boxes(regions, { fill: color, "fill-opacity": OPACITY.rect });
  };
}

/** At least one pixel, or nothing if the interval is empty or out of view. */
function pixelSpan(scale: Scale, a: number, b: number): [number, number] | undefined {
  if (!(Math.min(a, b) < scale.high && Math.max(a, b) > scale.low) || a === b) return undefined;
  const [from, to] = [Math.round(scale.pixelWithin(a)), Math.round(scale.pixelWithin(b))];
  return [from, to === from ? from + 1 : to];
}
