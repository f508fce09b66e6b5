import type { PointsMark } from "../../document.js";
import { PAPER } from "../../palette.js";
import type { Frame, Layer, Rulers } from "./layer.js";
import { addProbe } from "./probe.js";
import { dots } from "./shapes.js";

const MAX_DOTS = 5000;
/** Up to this many dots are large, with a rim that sets them off from a line beneath. */
const FEW = 60;

/** Dots. A crowd is thinned to one for each small square of the frame, which keeps every outlier. */
export function pointsLayer(mark: PointsMark, rulers: Rulers, color: string): Layer {
  const x = rulers.x.read(mark.x);
  const y = rulers.y.read(mark.y);
  rulers.x.padded = true;

  return (frame) => {
    if (rulers.x.scale === "time") addProbe(frame, { x, values: mark.y, label: mark.label, color });
    let centres = onePerSquare(frame, x, y, x.length > MAX_DOTS ? 1.5 : 0.1);
    for (let side = 2; centres.length > MAX_DOTS; side *= 1.4) centres = onePerSquare(frame, x, y, side);
    if (x.length > MAX_DOTS) frame.notes.add("Points that overlap are drawn once.");
    if (x.length <= FEW) return dots(centres, PAPER.light, 10) + dots(centres, color, 8);
    return dots(centres, color, x.length <= 500 ? 4.5 : 2.2);
  };
}

function onePerSquare(frame: Frame, x: Float64Array, y: Float64Array, side: number): number[][] {
  const squares = new Map<number, number[]>();
  const columns = Math.ceil(frame.x.length / side) + 1;
  for (let i = 0; i < x.length; i++) {
    if (!frame.x.shows(x[i]) || !frame.y.shows(y[i])) continue;
    const left = frame.x.pixel(x[i]);
    const top = frame.y.pixel(y[i]);
    const square = Math.round(top / side) * columns + Math.round(left / side);
    if (!squares.has(square)) squares.set(square, [left, top]);
  }
  return [...squares.values()];
}
