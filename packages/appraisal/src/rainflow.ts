// Rainflow counting, by the three-point rule of ASTM E1049. The turning points go on a stack. When the newest range is
// at least the one before it, that one is a closed cycle and leaves the stack; or half a cycle, if it holds the oldest
// point. The ranges that never close are half cycles.
import { checkSeries } from "@penstock/numerics";

/** The cycles of one size. */
export interface CycleCount {
  /** From trough to peak, in the units of the series. */
  range: number;
  /** A rise or a fall that never returns counts a half. */
  count: number;
}

/**
 * The cycles in a series, such as a store's levels, in rising order of range. Ranges times counts sum to half the
 * series' total variation.
 *
 * @example rainflow([0, 2, 1, 2, 0]) // [{ range: 1, count: 1 }, { range: 2, count: 1 }]
 */
export function rainflow(values: ArrayLike<number>): CycleCount[] {
  const length = checkSeries({ values });
  const counts = new Map<number, number>();
  const note = (range: number, count: number): void => void counts.set(range, (counts.get(range) ?? 0) + count);
  const stack = [values[0]];
  const rangeTo = (i: number): number => Math.abs(stack[i] - stack[i - 1]);
  for (let t = 1; t < length; t++) {
    const top = stack.length - 1;
    if (values[t] === stack[top]) continue;
    const goesOn = top > 0 && values[t] > stack[top] === stack[top] > stack[top - 1];
    stack[goesOn ? top : top + 1] = values[t];
    while (stack.length > 2 && rangeTo(stack.length - 1) >= rangeTo(stack.length - 2)) {
      note(rangeTo(stack.length - 2), stack.length === 3 ? 0.5 : 1);
      stack.splice(-3, stack.length === 3 ? 1 : 2);
    }
  }
  for (let i = 1; i < stack.length; i++) note(rangeTo(i), 0.5);
  return Array.from(counts, ([range, count]) => ({ range, count })).sort((a, b) => a.range - b.range);
}
