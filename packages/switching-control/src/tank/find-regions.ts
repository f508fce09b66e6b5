// Given the value of its neighbours, a level faces an optimal stopping problem. Its value is the least function above
// the payoff of moving that no wait can improve, which is a concave hull in the coordinate ψ/φ. One pass over the
// nodes and the level's present edges finds it.

import { valueAfter } from "./moves.js";
import { type Table, valueOfMove } from "./table.js";
import { CHARGE, DISCHARGE, type Move, ROUNDING, type Stretch, type Tank } from "./tank.js";
import { type Edge, isOpen, OPEN_ABOVE, OPEN_BELOW, waitingValue } from "./waiting.js";

/** A wait that gains less than this share over moving is not kept. */
const TIE = 1e-12;

/** A region whose edges are not yet fitted, and the last node in it. */
export interface Run extends Stretch {
  last: number;
}

interface Contact extends Edge {
  /** For a present edge, the nearest node in its region. */
  readonly node: number;
  readonly move: Move;
}

/** Where a level should move rather than wait. */
export function findRegions(tank: Tank, table: Table, level: number): Run[] {
  const hull = contacts(tank, table, level);
  const count = table.x.length;
  /** Whether moving is as good as waiting at every node from `from` up to `to`. */
  const isTied = (move: Move, from: number, to: number, low: Edge, high: Edge): boolean => {
    for (let k = from; k < to; k++) {
      if (!(valueOfMove(table, level, move, k) >= waitingValue(table.points[k], low, high) * (1 - TIE))) return false;
    }
    return true;
  };
  const runs: Run[] = [];
  for (let i = 0; i < hull.length; i++) {
    const first = hull[i];
    const { move } = first;
    while (hull[i + 1]?.move === move && isTied(move, hull[i].node + 1, hull[i + 1].node, hull[i], hull[i + 1])) i++;
    const last = hull[i];
    const atNode = ({ node }: Contact): Edge => ({
      point: table.points[node],
      value: valueOfMove(table, level, move, node),
    });
    const isOpenBelow = first === hull[0] && isTied(move, 0, first.node, OPEN_BELOW, first);
    const isOpenAbove = i === hull.length - 1 && isTied(move, last.node + 1, count, last, OPEN_ABOVE);
    // Each end is a new edge, and lies outside its node.
    const low = first.point.x < table.x[first.node] ? { point: first.point, value: first.value } : atNode(first);
    const high = last.point.x > table.x[last.node] ? { point: last.point, value: last.value } : atNode(last);
    runs.push({ move, low: isOpenBelow ? OPEN_BELOW : low, high: isOpenAbove ? OPEN_ABOVE : high, last: last.node });
  }
  return runs;
}

function contacts(tank: Tank, table: Table, level: number): Contact[] {
  const hull: Contact[] = [];
  const dropBeaten = (next: Edge): void => {
    for (let top = hull.length - 1; top >= 0; top--) {
      if (waitingValue(hull[top].point, top > 0 ? hull[top - 1] : OPEN_BELOW, next) <= hull[top].value) return;
      hull.pop();
    }
  };
  const add = (contact: Contact): void => {
    dropBeaten(contact);
    hull.push(contact);
  };
  const addEdge = (edge: Edge, node: number, move: Move): void => {
    const { point } = edge;
    if (!isOpen(edge) && point.x !== table.x[node])
      add({ point, value: valueAfter(tank, level, move, point), node, move });
  };
  const { x, points } = table;
  const regions = tank.levels[level];
  const moves = table.moves[level];
  const present = table.values[level];
  for (let node = 0, i = 0; node < x.length; node++) {
    const up = valueOfMove(table, level, CHARGE, node);
    const down = valueOfMove(table, level, DISCHARGE, node);
    const value = Math.max(up, down);
    const move = up > down ? CHARGE : DISCHARGE;
    // Values only rise, so a node that waits now can join the hull only if moving is better there.
    if (!(value > (moves[node] === 0 ? present[node] * (1 + ROUNDING) : 0))) continue;
    const stays = moves[node] === move;
    while (stays && regions[i].high.point.x < x[node]) i++;
    if (stays && node > 0 && x[node - 1] < regions[i].low.point.x) addEdge(regions[i].low, node, move);
    add({ point: points[node], value, node, move });
    if (stays && node < x.length - 1 && x[node + 1] > regions[i].high.point.x) addEdge(regions[i].high, node, move);
  }
  dropBeaten(OPEN_ABOVE);
  return hull;
}
