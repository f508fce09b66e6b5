// The envelope that a table's points mark out. It never leaves their convex hull, and it follows their bays too,
// because a surge line curves inward and the hull would promise operation beyond it.
import { type Edge, edgeRatio, type Outline } from "./outline.js";
import type { Place } from "./points.js";
import type { Surface } from "./surface.js";

/** Points are read as a grid if they fill this share of the grid that their flows and ratios make. */
const LEAST_FILL = 1 / 3;
/** A gap is wide if it is this many times the length that most of the triangles' sides stay within. Both are tuned. */
const WIDE_GAP = { times: 1.5, quantile: 0.8 };

/** The highest or lowest point at one flow. */
interface Tip extends Place {
  /** Whether it is the only point at that flow. */
  readonly alone: boolean;
}

/** @param points Distinct, by rising flow and then ratio. */
export function traceOutline(points: readonly Place[], surface: Surface): Outline {
  const flows = new Set(points.map(({ flow }) => flow)).size;
  const ratios = new Set(points.map(({ ratio }) => ratio)).size;
  const isGrid = points.length >= LEAST_FILL * flows * ratios;
  const trace = (outward: number): Edge => {
    const tips = columnTips(points, outward);
    return isGrid ? gridEdge(tips, outward) : scatteredEdge(tips, outward, surface);
  };
  return { lower: trace(-1), upper: trace(1) };
}

/** The corners of the convex hull of distinct points, which are by rising flow and then ratio. */
export function hullCorners(points: readonly Place[]): Place[] {
  return [-1, 1].flatMap((outward) => {
    const tips = columnTips(points, outward);
    return hull(tips, outward).map((i) => tips[i]);
  });
}

function columnTips(points: readonly Place[], outward: number): Tip[] {
  return points.flatMap(({ flow, ratio }, i) =>
    points[i + outward]?.flow === flow ? [] : [{ flow, ratio, alone: points[i - outward]?.flow !== flow }],
  );
}

/** From each column's tip to the next. A lone point, such as an added design point, can only widen the envelope. */
function gridEdge(tips: readonly Tip[], outward: number): Edge {
  const isColumn = ({ alone }: Tip, i: number): boolean => !alone || i === 0 || i === tips.length - 1;
  const columns = tips.filter(isColumn);
  return tips.filter((tip, i) => isColumn(tip, i) || outward * (tip.ratio - edgeRatio(columns, tip.flow)) > 0);
}

/** The hull, with each wide gap bent in to the point that sees it at the widest angle, while that angle is obtuse. */
function scatteredEdge(tips: readonly Tip[], outward: number, surface: Surface): Edge {
  const sides = Float64Array.from(
    surface.triangles.flatMap(({ corners }) => corners.map((corner, i) => distance(corner, corners[(i + 1) % 3]))),
  ).sort();
  const wide = WIDE_GAP.times * sides[Math.floor(WIDE_GAP.quantile * sides.length)];
  const scaled = tips.map((tip) => surface.scale(tip));
  const ahead = hull(tips, outward).reverse();
  const edge: Tip[] = [];
  while (ahead.length > 1) {
    const [to, from] = ahead.slice(-2);
    const gap = distance(scaled[from], scaled[to]);
    let bend = -1;
    let leastCosine = -1e-9;
    for (let i = from + 1; gap > wide && i < to; i++) {
      const [a, b] = [distance(scaled[i], scaled[from]), distance(scaled[i], scaled[to])];
      const cosine = (a * a + b * b - gap * gap) / (2 * a * b);
      if (cosine < leastCosine) [bend, leastCosine] = [i, cosine];
    }
    ahead.pop();
    if (bend < 0) edge.push(tips[from]);
    else ahead.push(bend, from);
  }
  return [...edge, tips[tips.length - 1]];
}

/** The indices of one side of the convex hull, by Andrew's monotone chain. */
function hull(tips: readonly Place[], outward: number): number[] {
  const chain: number[] = [];
  for (const [i, c] of tips.entries()) {
    while (chain.length > 1) {
      const [a, b] = chain.slice(-2).map((k) => tips[k]);
      if (outward * ((b.ratio - a.ratio) * (c.flow - a.flow) - (c.ratio - a.ratio) * (b.flow - a.flow)) > 0) break;
      chain.pop();
    }
    chain.push(i);
  }
  return chain;
}

function distance(a: { x: number; y: number }, b: { x: number; y: number }): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
