import { countBelow } from "../count-below.js";
import { findRegions } from "./find-regions.js";
import { fitEdge } from "./fit-edge.js";
import { valueAfter } from "./moves.js";
import { fillLevel, type Table, valueOfMove } from "./table.js";
import { type Move, setRegions, type Tank, waitBefore } from "./tank.js";
import { type Edge, isOpen } from "./waiting.js";

export interface Improvement {
  /** The largest change of value, as a share of the money at stake. */
  gain: number;
  /** Every region keeps a node. These are the places that an edge was kept from for that reason. */
  readonly cramped: number[];
}

/** Gives one level the best rule that there is while the other levels keep theirs. */
export function improveLevel(tank: Tank, table: Table, level: number, outcome: Improvement): void {
  const { x, points } = table;
  const fitted = (move: Move, from: Edge, other: Edge, anchor: number, side: number): Edge => {
    const edge = fitEdge(tank, table, { level, move, from, other });
    if ((edge.point.x - x[anchor]) * side >= 0) return edge;
    outcome.cramped.push(edge.point.x);
    return { point: points[anchor], value: valueOfMove(table, level, move, anchor) };
  };
  const regions = findRegions(tank, table, level);
  for (let i = 0; i <= regions.length; i++) {
    const [low, high] = waitBefore(regions, i);
    const below = regions[i - 1];
    const above = regions[i];
    if (!isOpen(low)) below.high = fitted(below.move, low, high, countBelow(x, below.low.point.x), 1);
    if (!isOpen(high)) above.low = fitted(above.move, high, below?.high ?? low, above.last, -1);
  }

  const note = (before: number, after: number): void => {
    outcome.gain = Math.max(outcome.gain, Math.abs(after - before) / (tank.money + Math.abs(after)));
  };
  for (const edge of regions.flatMap(({ low, high }) => [low, high])) {
    if (!isOpen(edge)) note(valueAfter(tank, level, 0, edge.point), edge.value);
  }
  const before = table.values[level].slice();
  setRegions(tank, level, regions);
  fillLevel(tank, table, level);
  for (let k = 0; k < x.length; k++) if (table.moves[level][k] === 0) note(before[k], table.values[level][k]);
}
