import { ConvergenceError } from "@penstock/numerics";
import { PRICE_TIE } from "./step-terms.js";

const MOST_BREAKPOINTS = 2 ** 20;

/**
 * A continuous piecewise-linear function of the level, built from left to right in buffers that are reused.
 * Its breakpoints are `x[first]` to `x[last]`, and `slope[i]` holds between `x[i]` and `x[i + 1]`.
 */
export class Curve {
  x: Float64Array = new Float64Array(64);
  slope: Float64Array = new Float64Array(64);
  first = 0;
  last = 0;
  /** The value at `x[first]`. */
  base = 0;

  /** @param resolution Pieces shorter than this are merged into their neighbour. */
  constructor(readonly resolution: number) {}

  /** Makes this the single point (x, value). */
  begin(x: number, value: number): void {
    this.first = 0;
    this.last = 0;
    this.x[0] = x;
    this.base = value;
  }

  /** Continues the curve to `x` with the given slope. */
  extend(x: number, slope: number): void {
    const { last } = this;
    if (last > this.first) {
      const sameSlope = Math.abs(slope - this.slope[last - 1]) <= PRICE_TIE * Math.abs(slope);
      if (sameSlope || x - this.x[last] <= this.resolution) {
        this.x[last] = x;
        return;
      }
    } else if (x - this.x[last] <= this.resolution) return;
    if (last + 1 === this.x.length) this.grow();
    this.slope[last] = slope;
    this.x[last + 1] = x;
    this.last = last + 1;
  }

  /** Continues the curve with the pieces of `other` between two of its breakpoints, moved right by `shift`. */
  append(other: Curve, from: number, to: number, shift: number): void {
    if (from >= to) return;
    // Only the first piece can merge with what is here.
    this.extend(other.x[from + 1] + shift, other.slope[from]);
    while (this.last + to - from >= this.x.length) this.grow();
    const { x, slope } = this;
    const { x: otherX, slope: otherSlope } = other;
    let { last } = this;
    for (let i = from + 1; i < to; i++) {
      slope[last] = otherSlope[i];
      x[++last] = otherX[i + 1] + shift;
    }
    this.last = last;
  }

  /** Makes this a copy of `other` from its breakpoint `from` on, with the value `base` there. */
  copy(other: Curve, from = other.first, base = other.base): void {
    this.begin(other.x[from], base);
    this.append(other, from, other.last, 0);
  }

  /** Cuts the curve down to the part from `low` to `high`, which must not be reversed. */
  clip(low: number, high: number): void {
    const { x, slope, resolution } = this;
    let { first, last } = this;
    for (; first < last - 1 && x[first + 1] <= low + resolution; first++)
      this.base += slope[first] * (x[first + 1] - x[first]);
    while (last > first + 1 && x[last - 1] >= high - resolution) last--;
    if (last > first) this.base += slope[first] * (low - x[first]);
    if (high <= low) last = first;
    x[last] = high;
    x[first] = low;
    this.first = first;
    this.last = last;
  }

  /** Turns f(x) into f(factor · x). */
  rescale(factor: number): void {
    const { x, slope } = this;
    for (let i = this.first; i <= this.last; i++) {
      x[i] /= factor;
      slope[i] *= factor;
    }
  }

  /** The change in value from breakpoint `from` to breakpoint `to`. */
  gain(from: number, to: number): number {
    let sum = 0;
    for (let i = from; i < to; i++) sum += this.slope[i] * (this.x[i + 1] - this.x[i]);
    return sum;
  }

  /** The breakpoint at which the concave stretch that starts at breakpoint `from` ends. */
  endOfConcaveRun(from: number): number {
    let end = Math.min(from + 1, this.last);
    while (end < this.last && this.slope[end] <= this.slope[end - 1]) end++;
    return end;
  }

  /** The first breakpoint that a slope of at most `limit` follows, or else the last breakpoint. */
  firstAtMost(limit: number): number {
    let i = this.first;
    while (i < this.last && this.slope[i] > limit) i++;
    return i;
  }

  /** The same between two breakpoints of a concave stretch, by bisection. */
  firstAtMostOnRun(limit: number, from: number, to: number): number {
    let low = from;
    let high = to;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.slope[middle] > limit) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private grow(): void {
    if (this.x.length >= MOST_BREAKPOINTS) {
      throw new ConvergenceError(
        `The exact value of stored energy needs more than ${MOST_BREAKPOINTS} pieces. Use a shorter period or longer steps.`,
      );
    }
    const doubled = (old: Float64Array): Float64Array => {
      const next = new Float64Array(2 * old.length);
      next.set(old);
      return next;
    };
    this.x = doubled(this.x);
    this.slope = doubled(this.slope);
  }
}
