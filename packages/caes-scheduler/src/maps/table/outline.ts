import { clamp } from "@penstock/numerics";
import type { Range } from "../machine-map.js";
import { extent } from "../range.js";
import type { Place } from "./points.js";

/** A line through places of strictly rising flow. */
export type Edge = readonly Place[];

/** An envelope: all that lies between two edges, which share their first and last flows. */
export interface Outline {
  readonly lower: Edge;
  readonly upper: Edge;
}

/** The flows that an edge spans. */
export function edgeFlows(edge: Edge): Range {
  return { low: edge[0].flow, high: edge[edge.length - 1].flow };
}

/** The ratio on an edge at a flow. */
export function edgeRatio(edge: Edge, flow: number): number {
  const i = segmentAt(edge, flow);
  const a = edge[i];
  const b = edge[i + 1];
  return a.ratio + (b.ratio - a.ratio) * clamp((flow - a.flow) / (b.flow - a.flow), 0, 1);
}

/** The ratios that an edge takes over a range of flows. */
export function edgeExtent(edge: Edge, { low, high }: Range): Range {
  const ratios = [edgeRatio(edge, low), edgeRatio(edge, high)];
  for (let i = segmentAt(edge, low) + 1; edge[i]?.flow < high; i++) ratios.push(edge[i].ratio);
  return extent(ratios);
}

function segmentAt(edge: Edge, flow: number): number {
  let first = 0;
  let last = edge.length - 1;
  while (last - first > 1) {
    const half = (first + last) >> 1;
    if (edge[half].flow <= flow) first = half;
    else last = half;
  }
  return first;
}
