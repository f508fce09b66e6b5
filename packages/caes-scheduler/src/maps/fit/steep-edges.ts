// A function of flow cannot follow an edge that is all but upright. Such parts are given up, always inward.
import { extent, radius } from "../range.js";
import { type Edge, edgeFlows, edgeRatio, type Outline } from "../table/outline.js";

/** The steepest edge that the networks can follow, in heights of the edge per range of flows. It is tuned. */
const STEEPEST = 15;
/** The share of the flows that may be given up at either end. */
const MOST_TRIMMED = 0.03;

/** An outline without the steep ends that come of measured flows which differ slightly along its sides. */
export function trimSteepEnds({ lower, upper }: Outline): Outline {
  const flows = edgeFlows(lower);
  const margin = MOST_TRIMMED * (flows.high - flows.low);
  const slope = steepestSlope([...lower, ...upper]);
  let { low, high } = flows;
  for (const edge of [lower, upper]) {
    for (let i = 1; i < edge.length; i++) {
      const [a, b] = [edge[i - 1], edge[i]];
      if (Math.abs(b.ratio - a.ratio) <= slope * (b.flow - a.flow)) continue;
      if (b.flow < flows.low + margin) low = Math.max(low, b.flow);
      if (a.flow > flows.high - margin) high = Math.min(high, a.flow);
    }
  }
  const trim = (edge: Edge): Edge =>
    [low, ...edge.map(({ flow }) => flow).filter((flow) => flow > low && flow < high), high].map((flow) => ({
      flow,
      ratio: edgeRatio(edge, flow),
    }));
  return { lower: trim(lower), upper: trim(upper) };
}

/** The edge's ratios at `flows`, cut back wherever it is steeper than the networks can follow. */
export function bevel(edge: Edge, outward: number, flows: readonly number[]): number[] {
  const slope = steepestSlope(edge);
  return flows.map((flow) => {
    const limits = edge.map((bend) => outward * bend.ratio + slope * Math.abs(bend.flow - flow));
    return outward * Math.min(outward * edgeRatio(edge, flow), extent(limits).low);
  });
}

function steepestSlope(places: Edge): number {
  return (STEEPEST * radius(extent(places.map(({ ratio }) => ratio)))) / radius(extent(places.map(({ flow }) => flow)));
}
