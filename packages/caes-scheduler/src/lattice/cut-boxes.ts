// A relaxed lattice rounds a flow limit outward, which lets its paths move air that the plant cannot. Here that air is
// priced. If the plant can only go a share f of the way from one move to the next, then for any μ ≥ 0 adding μ·f to the
// first and taking μ·(1 − f) from the second cannot lower the average over a rounded plan. The μ that makes the two
// moves equally good removes the gain from overshooting. A limit on the other side takes μ ≤ 0.

/** Pressures from node `first` to node `last`, and moves from `move` to `move + 1` nodes, cut short by a limit. */
export interface CutBox {
  readonly first: number;
  readonly last: number;
  readonly move: number;
  /** The part of the way from the one move to the other that the plant can use, within 0 to 1. */
  readonly fromShare: number;
  readonly toShare: number;
  /** A plane that bounds the power, in MW: its value at node `first` and move `move`, and its slopes. */
  readonly power: number;
  readonly perNode: number;
  readonly perMove: number;
}

/**
 * Raises a row of values to what the boxes' moves offer, for the nodes from `low` to `high`.
 *
 * @param out Where node 0 of the row would lie in `memory`; `next` likewise, for the values at the end of the step.
 */
export function offerCutBoxes(
  boxes: readonly CutBox[],
  memory: Float64Array,
  out: number,
  next: number,
  gain: number,
  low: number,
  high: number,
): void {
  for (const { first, last, move, fromShare, toShare, power, perNode, perMove } of boxes) {
    const from = Math.max(first, low - 1);
    const to = Math.min(last, high + 1);
    if (from >= to) continue;
    let near = gain * (power + perNode * (from - first)) + memory[next + from + move];
    let far = gain * (power + perNode * (from - first) + perMove) + memory[next + from + move + 1];
    for (let node = from; node < to; node++) {
      const earned = gain * (power + perNode * (node + 1 - first));
      const nextNear = earned + memory[next + node + move + 1];
      const nextFar = earned + gain * perMove + memory[next + node + move + 2];
      const here = far - near;
      const there = nextFar - nextNear;
      const price = sharedPrice(node < low ? there : here, node < high ? there : here);
      const bonus = price * (price > 0 ? toShare : fromShare);
      if (node >= low) raise(memory, out + node, near + bonus, far + bonus - price);
      if (node < high) raise(memory, out + node + 1, nextNear + bonus, nextFar + bonus - price);
      near = nextNear;
      far = nextFar;
    }
  }
}

/**
 * One price must serve both ends of a cell, though going further may gain them different amounts. Any finite price is
 * valid. The more cautious of the two never lifts a node above its better move, so errors cannot feed on themselves.
 */
function sharedPrice(one: number, other: number): number {
  const smaller = Math.abs(one) < Math.abs(other) ? one : other;
  return one * other > 0 && Number.isFinite(smaller) ? smaller : 0;
}

function raise(memory: Float64Array, at: number, one: number, other: number): void {
  if (one > memory[at]) memory[at] = one;
  if (other > memory[at]) memory[at] = other;
}
