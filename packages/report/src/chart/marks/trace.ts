import * as Plot from "@observablehq/plot";
import type { Positions } from "../../document.js";
import type { Ruler } from "../axes/ruler.js";
import type { Frame } from "./layer.js";
import { type Box, boxes, dots } from "./shapes.js";
import type { Run } from "./thin.js";

/** A corner of a line or a ribbon in pixels: x, and two heights, which are equal for a line. NaN makes a gap. */
export type Vertex = readonly [x: number, low: number, high: number];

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
  const add = (vertex: Vertex): void => {
    const level = (other?: Vertex): boolean => other?.[1] === vertex[1] && other[2] === vertex[2];
    const [before, last] = [vertices.at(-2), vertices.at(-1)];
    if (isGap(vertex) && (!last || isGap(last))) return;
    if (last && level(last) && last[0] === vertex[0]) return;
    if (before && last && level(before) && level(last) && before[0] <= last[0] && last[0] <= vertex[0]) vertices.pop();
    vertices.push(vertex);
  };
  runs.forEach((run, i) => {
    const [low, high] = heights(run, i).map((height) => frame.y.pixel(height));
    add([frame.x.pixel(x[run.start]), low, high]);
    if (hold) add([frame.x.pixel(x[Math.min(run.end, x.length - 1)]), low, high]);
  });
  return vertices;
}

/** A line through the corners. One that stands alone between gaps becomes a dot. */
export function stroke(vertices: Vertex[], color: string, width: number, dashes?: string): Plot.Markish {
  return [
    Plot.line(vertices, {
      x: "0",
      y: "1",
      stroke: color,
      strokeWidth: width,
      strokeDasharray: dashes,
      strokeLinecap: dashes ? "butt" : "round",
    }),
    dots(loners(vertices), color, width + 3),
  ];
}

/** The area between the two heights. A corner that stands alone between gaps becomes a thin bar. */
export function ribbon(vertices: Vertex[], color: string, opacity: number): Plot.Markish {
  const bars = loners(vertices).map(([x, low, high]): Box => [x - 1.5, low, x + 1.5, high]);
  return [
    Plot.area(vertices, { x1: "0", y1: "1", y2: "2", fill: color, fillOpacity: opacity }),
    boxes(bars, { fill: color, "fill-opacity": opacity }),
  ];
}

function isGap(vertex: Vertex): boolean {
  return vertex.some(Number.isNaN);
}

function loners(vertices: readonly Vertex[]): Vertex[] {
  const absent = (i: number): boolean => i < 0 || i >= vertices.length || isGap(vertices[i]);
  return vertices.filter((_, i) => !absent(i) && absent(i - 1) && absent(i + 1));
}
