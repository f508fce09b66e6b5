// Slides one end of a wait to where the value of waiting touches the value of moving: with equal slopes (smooth fit,
// the paper's equations (5)–(6)), or at a kink whose two slopes lie either side of that of waiting.
import { findRoot } from "@penstock/numerics";
import { countBelow } from "../count-below.js";
import { slopeAfter, valueAfter } from "./moves.js";
import type { Table } from "./table.js";
import { DISCHARGE, type Move, ROUNDING, type Tank } from "./tank.js";
import { type Edge, type Point, pointAt, waitingSlope } from "./waiting.js";

/** An edge is fitted to this share of its cell. */
const PRECISION = 1e-11;
/** Only rounding can draw it this near, as a share of its cell, to an edge that it must not touch. */
const CLEARANCE = 1e-7;

/** One end of a wait that is to be fitted. */
export interface LooseEdge {
  readonly level: number;
  /** What the level does on reaching it. */
  readonly move: Move;
  readonly from: Edge;
  /** The wait's other end, which stays. */
  readonly other: Edge;
}

export function fitEdge(tank: Tank, table: Table, loose: LooseEdge): Edge {
  const raised = slide(tank, table, loose, 1);
  return raised === loose.from ? slide(tank, table, loose, -1) : raised;
}

/** Steps from node to node to one side for as long as that pays, and then finds the best place in the last step. */
function slide(tank: Tank, table: Table, loose: LooseEdge, side: number): Edge {
  const { level, move, other } = loose;
  const { x, points, income } = table;
  const edgeAt = (point: Point): Edge => ({ point, value: valueAfter(tank, level, move, point) });
  /** What a step to this side gains for each unit of x, from the slopes just `toward` one side of an edge. */
  const pull = (edge: Edge, toward: number, cell: number): number => {
    const { point } = edge;
    const beside = point.x + toward * 4 * Number.EPSILON * (Math.abs(point.x) + cell);
    const waiting = point.x < other.point.x ? waitingSlope(point, edge, other) : waitingSlope(point, other, edge);
    return side * (slopeAfter(tank, level, move, point, beside) - waiting);
  };

  const barrier = nearestBarrier(tank, loose, side);
  let near = loose.from;
  let next = countBelow(x, near.point.x);
  if (side < 0 || x[next] === near.point.x) next += side;
  while (next >= 0 && next < x.length && !(move === DISCHARGE && income[level - 1][next] === -Infinity)) {
    const cell = Math.abs(x[next] - x[next - side]);
    const nearPull = pull(near, side, cell);
    const room = (barrier - near.point.x) * side;
    if (nearPull * cell <= ROUNDING * near.value) break;
    if (room < CLEARANCE * cell) return loose.from;
    const isFree = (x[next] - near.point.x) * side <= room / 2;
    const far = edgeAt(isFree ? points[next] : pointAt(tank.fundamentals, near.point.x + (side * room) / 2));
    const farPull = pull(far, -side, cell);
    if (farPull < 0) {
      if (nearPull < PRECISION * -farPull) break;
      const tried = new Map([near, far].map((edge) => [edge.point.x, edge]));
      const pullAt = (at: number): number => {
        if (at === near.point.x || at === far.point.x) return at === far.point.x ? farPull : nearPull;
        const edge = edgeAt(pointAt(tank.fundamentals, at));
        tried.set(at, edge);
        return pull(edge, 0, cell);
      };
      return tried.get(findRoot(pullAt, near.point.x, far.point.x, PRECISION * cell)) ?? near;
    }
    near = far;
    if (isFree) next += side;
  }
  return near;
}

/** The first x to one side that an edge may not reach: its wait's other end, or where its move would be undone. */
function nearestBarrier(tank: Tank, { level, move, from, other }: LooseEdge, side: number): number {
  let nearest = side * Infinity;
  const undoing = tank.levels[level + move].filter((region) => region.move !== move);
  for (const { point } of [other, ...undoing.map((region) => (side > 0 ? region.low : region.high))]) {
    if ((point.x - from.point.x) * side > 0 && (point.x - nearest) * side < 0) nearest = point.x;
  }
  return nearest;
}
