import { ConvergenceError } from "@penstock/numerics";
import { PRICE_TIE } from "./rounding.js";

const MOST_BREAKPOINTS = 2 ** 20;

/**
 * A piecewise-linear function, built from left to right in buffers that are reused. Its breakpoints are `x[first]` to
 * `x[last]`, and `slope[i]` holds between `x[i]` and `x[i + 1]`. A piece of no width is a jump, whose `slope` is its
 * height. At a jump the function takes the highest of its values.
 */
export class Curve {
  x: Float64Array = new Float64Array(64);
  slope: Float64Array = new Float64Array(64);
  first = 0;
  last = 0;
  /** The value at `x[first]`, before any jump there. */
  base = 0;
  /** Jumps up to this height are rounding, and are left out. */
  leastJump = 0;

  /** @param resolution Pieces shorter than this are merged into their neighbour. */
  constructor(readonly resolution: number) {}

  /** Makes this the single point (x, value). */
  begin(x: number, value: number): void {
    this.first = 0;
    this.last = 0;
    this.x[0] = x;
    this.base = value;
  }

  /** Adds a piece as it is. */
  push(x: number, slope: number): void {
    const { last } = this;
    if (last + 1 === this.x.length) this.grow();
    this.slope[last] = slope;
    this.x[last + 1] = x;
    this.last = last + 1;
  }

  /** Continues the curve to `x` with the given slope. */
  extend(x: number, slope: number): void {
    const { last } = this;
    const isShort = x - this.x[last] <= this.resolution;
    if (last > this.first && (isShort || Math.abs(slope - this.slope[last - 1]) <= PRICE_TIE * Math.abs(slope))) {
      if (!this.isJump(last - 1)) {
        this.x[last] = x;
        return;
      }
    }
    if (!isShort) this.push(x, slope);
  }

  /** Continues the curve straight up or down. Jumps at one place add up, unless they make a peak. */
  jump(height: number): void {
    if (Math.abs(height) <= this.leastJump) return;
    const before = this.last - 1;
    if (before >= this.first && this.isJump(before) && !(this.slope[before] > 0 && height < 0)) {
      this.last = before;
      this.jump(this.slope[before] + height);
    } else this.push(this.x[this.last], height);
  }

  /** Continues the curve with the pieces of `other` between two of its breakpoints, moved right by `shift`. */
  append(other: Curve, from: number, to: number, shift: number): void {
    let i = from;
    for (; i < to && other.isJump(i); i++) this.jump(other.slope[i]);
    if (i >= to) return;
    // Only the first piece can merge with what is here, and a jump after it if that piece is too short to stay.
    this.extend(other.x[i + 1] + shift, other.slope[i++]);
    for (; i < to && other.isJump(i); i++) this.jump(other.slope[i]);
    this.pushAll(other, i, to, shift);
  }

  /** The same for at least one piece, and no jump. */
  appendRun(other: Curve, from: number, to: number, shift: number): void {
    this.extend(other.x[from + 1] + shift, other.slope[from]);
    this.pushAll(other, from + 1, to, shift);
  }

  private pushAll({ x: otherX, slope: otherSlope }: Curve, from: number, to: number, shift: number): void {
    while (this.last + to - from >= this.x.length) this.grow();
    const { x, slope } = this;
    let { last } = this;
    for (let i = from; i < to; i++) {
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
    // A jump on the edge stays if the value on the edge is its top.
    for (; first < last && x[first + 1] <= low + resolution; first++) {
      if (x[first] >= low - resolution && slope[first] < 0 && this.isJump(first)) break;
      this.base += this.gainOf(first);
    }
    if (first < last && !this.isJump(first)) this.base += slope[first] * (low - x[first]);
    if (high - low <= 2 * resolution) last = first;
    for (; last > first && x[last - 1] >= high - resolution; last--) {
      if (x[last] <= high + resolution && slope[last - 1] > 0 && this.isJump(last - 1)) break;
    }
    if (last > first && this.isJump(last - 1)) x[last - 1] = high;
    if (last > first && this.isJump(first)) x[first + 1] = low;
    x[last] = high;
    x[first] = low;
    this.first = first;
    this.last = last;
  }

  /** Turns f(x) into f(factor · x). */
  rescale(factor: number): void {
    const { x, slope, last } = this;
    for (let i = this.first; i < last; i++) {
      if (x[i + 1] !== x[i]) slope[i] *= factor;
      x[i] /= factor;
    }
    x[last] /= factor;
  }

  isJump(piece: number): boolean {
    return this.x[piece + 1] === this.x[piece];
  }

  /** The change in value over one piece. */
  gainOf(piece: number): number {
    return this.slope[piece] * (this.x[piece + 1] - this.x[piece] || 1);
  }

  /** The change in value from breakpoint `from` to breakpoint `to`. */
  gain(from: number, to: number): number {
    let sum = 0;
    for (let i = from; i < to; i++) sum += this.gainOf(i);
    return sum;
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
