// Plot's lines and areas through the runs of a thinned series.
import * as Plot from "@observablehq/plot";
import { max, mean } from "d3-array";
import type { Frame } from "../extent.js";
import type { Slices } from "../thin.js";

/** How solid each kind of shape is, in the chart and in its legend. */
export const OPACITY = { area: 0.85, band: 0.22, rect: 0.2, range: 0.38 };
export const DASHES = "5 4";
/** Shading is a block if it covers this share of the frame, and this share of a rectangle around it. Tuned by eye. */
const BLOCK = { ofFrame: 0.5, ofRectangle: 0.88 };

/** A line through each run's height. With `hold`, each lasts until the next run. A point between gaps becomes a dot. */
export function stroke(slices: Slices, y: number[], hold: boolean, style: Plot.LineOptions): Plot.Markish {
  const { x1, y1, loners, curve } = trace(slices, y, y, hold);
  return [
    Plot.line(x1, { x: x1, y: y1, curve, strokeLinecap: style.strokeDasharray ? "butt" : "round", ...style }),
    loners.length > 0 ? Plot.dot(loners, { fill: style.stroke, r: 2.4 }) : null,
  ];
}

/** The area between each run's two heights. A point between gaps becomes a thin bar. */
export function ribbon(slices: Slices, [low, high]: number[][], hold: boolean, style: Plot.MarkOptions): Plot.Markish {
  const { loners, ...outline } = trace(slices, low, high, hold);
  const bars = { x1: "0", x2: "0", y1: "1", y2: "2", insetLeft: -1.5, insetRight: -1.5, ...style };
  return [Plot.area(outline.x1, { ...outline, ...style }), loners.length > 0 ? Plot.rect(loners, bars) : null];
}

/** Whether shading between these heights would cover so much of the frame that it read as one block of colour. */
export function fillsFrame({ y }: Frame, [low, high]: number[][]): boolean {
  const pixels = low.map((_, i) => y.apply(high[i]) - y.apply(low[i]));
  const usual = mean(pixels) ?? 0;
  return usual > BLOCK.ofFrame * y.length && usual > BLOCK.ofRectangle * (max(pixels) ?? 0);
}

/** Plot's columns, without the points that a level stretch makes needless. Typed ones are the quickest for it to take. */
function trace({ x, runs, ordered }: Slices, low: number[], high: number[], hold: boolean) {
  const [xs, lows, highs]: number[][] = [[], [], []];
  const loners: number[][] = [];
  const gaps = runs.map(({ start }, i) => Number.isNaN(x[start] + low[i] + high[i]));
  const repeats = (i: number): boolean => ordered && !gaps[i] && low[i] === low[i - 1] && high[i] === high[i - 1];
  const add = (at: number, i: number): void => {
    xs.push(at);
    lows.push(low[i]);
    highs.push(high[i]);
  };
  runs.forEach(({ start, end }, i) => {
    const opens = i === 0 || gaps[i - 1];
    if (opens || !repeats(i) || !(hold || repeats(i + 1))) add(x[start], i);
    if (gaps[i] || gaps[i + 1] === false) return;
    // Plot's steps end at their last point, so that point is given again where its step ends.
    const closes = x[Math.min(end, x.length - 1)];
    if (hold && closes !== x[start]) add(closes, i);
    else if (opens) loners.push([x[start], low[i], high[i]]);
  });
  const [x1, y1, y2] = [xs, lows, highs].map((column) => new Float64Array(column));
  return { x1, y1, y2, loners, curve: hold ? "step-after" : "linear" } as const;
}
