import { max, mean } from "d3-array";
import { area, line } from "d3-shape";
import type { Positions } from "../../document.js";
import type { Ruler } from "../axes/ruler.js";
import type { Frame } from "./layer.js";
import { type Box, boxes, dots, path } from "./shapes.js";
import type { Run } from "./thin.js";

/** A corner of a line or a ribbon in pixels: x, and two heights, which are equal for a line. NaN makes a gap. */
export type Vertex = readonly [x: number, low: number, high: number];

/** Shading is a block if it covers this share of the frame, and this share of a rectangle around it. Tuned by eye. */
const BLOCK = { ofFrame: 0.5, ofRectangle: 0.88 };

/** The coordinates of a series' x. A stepped one gets one more, where its last step ends. */
export function readX(ruler: Ruler, positions: Positions, count: number, step = false): Float64Array {
  const x = ruler.read(positions);
  if (!step || x.length > count || count === 0) return x;
  const edges = new Float64Array(count + 1);
  edges.set(x);
  edges[count] = x[count - 1] + (count > 1 ? x[count - 1] - x[count - 2] || 0 : 0);
  if (ruler.scale !== "category") return ruler.include(edges);
  return edges.map((edge, i) => (i < count ? edge - 0.5 : x[count - 1] + 0.5));
}

/** The corners for runs whose heights are given by `heights`. With `hold`, each height lasts until the next run. */
export function trace(
  frame: Frame,
  x: Float64Array,
  runs: readonly Run[],
  hold: boolean,
  heights: (run: Run, index: number) => readonly [number, number],
): Vertex[] {
  const vertices: Vertex[] = [];
  const add = (left: number, low: number, high: number): void => {
    const last = vertices[vertices.length - 1] as Vertex | undefined;
    const before = vertices[vertices.length - 2] as Vertex | undefined;
    if (Number.isNaN(left + low + high) && (!last || isGap(last))) return;
    if (last?.[1] === low && last[2] === high) {
      if (last[0] === left) return;
      if (before?.[1] === low && before[2] === high && before[0] <= last[0] && last[0] <= left) vertices.pop();
    }
    vertices.push([left, low, high]);
  };
  // Held steps meet, so where one ends is worked out once.
  let reached = -1;
  let right = NaN;
  runs.forEach((run, i) => {
    const pair = heights(run, i);
    const low = frame.y.pixel(pair[0]);
    const high = pair[1] === pair[0] ? low : frame.y.pixel(pair[1]);
    add(run.start === reached ? right : frame.x.pixel(x[run.start]), low, high);
    if (!hold) return;
    reached = Math.min(run.end, x.length - 1);
    right = frame.x.pixel(x[reached]);
    add(right, low, high);
  });
  return vertices;
}

/** Whether shading of these heights would cover so much of the frame that it read as one block of colour. */
export function fillsFrame({ y }: Frame, heights: readonly number[]): boolean {
  const usual = mean(heights) ?? 0;
  return usual * y.pixelsPerUnit > BLOCK.ofFrame * y.length && usual > BLOCK.ofRectangle * (max(heights) ?? 0);
}

// Pixels are rounded already.
const LINE = line<Vertex>(
  (vertex) => vertex[0],
  (vertex) => vertex[1],
)
  .defined((vertex) => !isGap(vertex))
  .digits(null);
const AREA = area<Vertex>(
  (vertex) => vertex[0],
  (vertex) => vertex[1],
  (vertex) => vertex[2],
)
  .defined((vertex) => !isGap(vertex))
  .digits(null);

/** A line through the corners. One that stands alone between gaps becomes a dot. */
export function stroke(vertices: Vertex[], color: string, width: number, dashes?: string): string {
  const style = { "stroke-width": width, "stroke-dasharray": dashes, "stroke-linecap": dashes ? "butt" : "round" };
  return (
    path([LINE(vertices)], { fill: "none", stroke: color, "stroke-linejoin": "round", ...style }) +
    dots(loners(vertices), color, width + 3)
  );
}

/** The area between the two heights. A corner that stands alone between gaps becomes a thin bar. */
export function ribbon(vertices: Vertex[], color: string, opacity: number): string {
  const bars = loners(vertices).map(([x, low, high]): Box => [x - 1.5, low, x + 1.5, high]);
  const style = { fill: color, "fill-opacity": opacity };
  return path([AREA(vertices)], style) + boxes(bars, style);
}

function isGap(vertex: Vertex): boolean {
  return Number.isNaN(vertex[0] + vertex[1] + vertex[2]);
}

function loners(vertices: readonly Vertex[]): Vertex[] {
  const gaps = vertices.map(isGap);
  return vertices.filter((_, i) => !gaps[i] && gaps[i - 1] !== false && gaps[i + 1] !== false);
}
