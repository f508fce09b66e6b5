// Questions about the shape of a curve.
import type { Curve } from "./curve.js";
import { PRICE_TIE } from "./rounding.js";

/** The breakpoint at which the concave stretch that starts at breakpoint `from` ends. A jump ends it at once. */
export function endOfConcaveRun({ x, slope, last }: Curve, from: number): number {
  let end = from;
  while (end < last && x[end + 1] !== x[end] && (end === from || slope[end] <= slope[end - 1])) end++;
  return end;
}

export function isConcave(curve: Curve): boolean {
  return endOfConcaveRun(curve, curve.first) === curve.last;
}

export function countStretches(curve: Curve): number {
  let count = 0;
  for (let from = curve.first; from < curve.last; count++) from = Math.max(endOfConcaveRun(curve, from), from + 1);
  return count;
}

export function hasJump({ x, first, last }: Curve): boolean {
  for (let i = first; i < last; i++) if (x[i + 1] === x[i]) return true;
  return false;
}

/** The sum of the curve's rises and falls. */
export function variation(curve: Curve): number {
  let sum = 0;
  for (let i = curve.first; i < curve.last; i++) sum += Math.abs(curve.gainOf(i));
  return sum;
}

/** The first breakpoint that a jump or a slope of at most `limit` follows, or else the last breakpoint. */
export function firstAtMost({ x, slope, first, last }: Curve, limit: number): number {
  let i = first;
  while (i < last && slope[i] > limit && x[i + 1] !== x[i]) i++;
  return i;
}

/** The same between two breakpoints of a concave stretch, by bisection. */
export function firstAtMostOnRun({ slope }: Curve, limit: number, from: number, to: number): number {
  let low = from;
  let high = to;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (slope[middle] > limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The worth of a stored MWh up to which it pays to release it along one piece of a step's cash. It leans by more
 * than rounding to the side that makes a tie go to idling.
 */
export function breakEven({ x, slope }: Curve, piece: number): number {
  const tie = PRICE_TIE * Math.abs(slope[piece]);
  return x[piece] < 0 ? slope[piece] + tie : slope[piece] - tie - 1e-300;
}

/** Slopes just right of some points and just left of them. */
export interface Slopes {
  after: Float64Array;
  before: Float64Array;
}

/** Notes a curve's slopes at one point. Where the curve ends or falls away, they are −Infinity after and Infinity before. */
export function noteSlopes(
  { x, slope, first, last }: Curve,
  at: number,
  slack: number,
  out: Slopes,
  index: number,
): void {
  let before = Infinity;
  let i = first;
  for (; i < last && x[i] < at - slack; i++) before = slope[i];
  // Back on the piece that holds the point, unless it ends there.
  if (i > first && x[i] > at + slack) i--;
  let fallsAway = false;
  for (; i < last && x[i + 1] <= at + slack; i++) {
    if (x[i + 1] !== x[i]) continue;
    if (slope[i] > 0) before = Infinity;
    else fallsAway = true;
  }
  out.before[index] = before;
  out.after[index] = i === last || fallsAway ? -Infinity : slope[i];
}
