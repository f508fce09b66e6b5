import { countBelow } from "../count-below.js";
import type { Table } from "./table.js";
import { CHARGE, DISCHARGE, type Move, type Stretch, setRegions, type Tank } from "./tank.js";
import { type Edge, isOpen } from "./waiting.js";

/**
 * Gives each slice of a tank the regions of the slice at the same height in a similar tank, as a first guess. A region
 * is left out if it holds none of the table's nodes, or would discharge where this slice may not.
 */
export function copyRule(from: Tank, to: Tank, table: Table): void {
  const copied = (edge: Edge): Edge => (isOpen(edge) ? edge : { point: edge.point, value: 0 });
  const regionsOf = (i: number, move: Move): Stretch[] => {
    if (i < 0 || i === to.slices.length) return [];
    const similar = Math.floor((i * from.slices.length) / to.slices.length);
    return from.levels[move === CHARGE ? similar : similar + 1]
      .filter((region) => region.move === move && fits(region, table, i))
      .map(({ low, high }) => ({ move, low: copied(low), high: copied(high) }));
  };
  to.levels.forEach((_, level) => {
    const regions = [...regionsOf(level, CHARGE), ...regionsOf(level - 1, DISCHARGE)];
    setRegions(
      to,
      level,
      regions.sort((a, b) => a.low.point.x - b.low.point.x),
    );
  });
}

function fits({ move, low, high }: Stretch, { x, income }: Table, slice: number): boolean {
  const first = countBelow(x, low.point.x);
  const last = countBelow(x, high.point.x);
  if (!(x[first] <= high.point.x)) return false;
  return (
    move === CHARGE ||
    !income[slice].slice(x[first] === low.point.x ? first : Math.max(0, first - 1), last + 1).includes(-Infinity)
  );
}
