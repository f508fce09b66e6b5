// The best way to split an amount between two uses, for every amount at once:
//
//   out(x) = max over u of  kept(x − u) + spent(u).
//
// If both curves are concave, this only slots the pieces of one into the other in order of slope. Otherwise it is the
// upper envelope of such results, over the concave stretches of both.
import { Curve } from "./curve.js";
import { breakEven, endOfConcaveRun, firstAtMost, firstAtMostOnRun, hasJump, variation } from "./curve-shape.js";
import { raiseEnvelope } from "./upper-envelope.js";

/** Jumps below this share of the curves' variation are rounding. */
const LEAST_JUMP = 1e-12;

export class BestSplit {
  /** After `ofConcave`: for each piece of `spent`, the amount that stays with `kept` while that piece is used. */
  targets = new Float64Array(8);
  private readonly stretch: Curve;
  private readonly layer: Curve;
  private readonly tail: Curve;

  constructor(resolution: number) {
    this.stretch = new Curve(resolution);
    this.layer = new Curve(resolution);
    this.tail = new Curve(resolution);
  }

  ofConcave(kept: Curve, spent: Curve, out: Curve): void {
    if (spent.last > this.targets.length) this.targets = new Float64Array(2 * spent.last);
    this.slot(kept, kept.first, kept.last, spent, spent.first, spent.last, kept.base + spent.base, out);
  }

  /** @param mayJump False if both curves are known to be continuous, which saves looking. */
  ofAny(kept: Curve, spent: Curve, out: Curve, mayJump: boolean): void {
    if (spent.last > this.targets.length) this.targets = new Float64Array(2 * spent.last);
    // Continuous curves give a continuous result, whatever rounding suggests.
    const least =
      mayJump && (hasJump(kept) || hasJump(spent)) ? LEAST_JUMP * (variation(kept) + variation(spent)) : Infinity;
    out.leastJump = this.layer.leastJump = least;

    let value = spent.base;
    let endValue = Number.NaN;
    for (let from = spent.first; from <= spent.last; ) {
      const to = endOfConcaveRun(spent, from);
      const gain = spent.gain(from, to);
      if (!isCovered(spent, from, to)) {
        const isFirst = Number.isNaN(endValue);
        // A later stretch can gain on those before it only from the first amount that is worth less kept than spent.
        const followsRise = from > spent.first && spent.isJump(from - 1) && spent.slope[from - 1] > 0;
        const start = isFirst || followsRise ? kept.first : firstAtMost(kept, breakEven(spent, from));
        const nextEnd = this.slotEach(kept, start, spent, from, to, value, gain, isFirst ? out : this.layer);
        if (!isFirst) raiseEnvelope(out, endValue, this.layer, this.tail);
        endValue = nextEnd;
      }
      from = nextRun(spent, to);
      value += from > to && to < spent.last ? gain + spent.slope[to] : gain;
    }
  }

  /** The envelope of `slot` over the stretches of `kept` from breakpoint `start` on. Returns its value at the right end. */
  private slotEach(
    kept: Curve,
    start: number,
    spent: Curve,
    spentFrom: number,
    spentTo: number,
    spentValue: number,
    spentGain: number,
    out: Curve,
  ): number {
    let value = kept.base + kept.gain(kept.first, start) + spentValue;
    let endValue = Number.NaN;
    for (let from = start; from <= kept.last; ) {
      const to = endOfConcaveRun(kept, from);
      const gain = kept.gain(from, to);
      if (!isCovered(kept, from, to)) {
        const isFirst = Number.isNaN(endValue);
        this.slot(kept, from, to, spent, spentFrom, spentTo, value, isFirst ? out : this.stretch);
        if (!isFirst) raiseEnvelope(out, endValue, this.stretch, this.tail);
        endValue = value + gain + spentGain;
      }
      from = nextRun(kept, to);
      value += from > to && to < kept.last ? gain + kept.slope[to] : gain;
    }
    return endValue;
  }

  /** The best split between two concave stretches, whose values at their left ends add up to `value`. */
  private slot(
    kept: Curve,
    from: number,
    to: number,
    spent: Curve,
    spentFrom: number,
    spentTo: number,
    value: number,
    out: Curve,
  ): void {
    const { x } = kept;
    const { x: amounts } = spent;
    out.begin(x[from] + amounts[spentFrom], value);
    let at = from;
    for (let piece = spentFrom; piece < spentTo; piece++) {
      const next = firstAtMostOnRun(kept, breakEven(spent, piece), at, to);
      if (next > at) out.appendRun(kept, at, next, amounts[piece]);
      out.extend(x[next] + amounts[piece + 1], spent.slope[piece]);
      this.targets[piece] = x[next];
      at = next;
    }
    if (to > at) out.appendRun(kept, at, to, amounts[spentTo]);
  }
}

/** Where the stretch after the one that ends at breakpoint `to` starts; past the last breakpoint if there is none. */
function nextRun(curve: Curve, to: number): number {
  return to === curve.last || curve.isJump(to) ? to + 1 : to;
}

/** Whether a stretch is only the foot of a jump. */
function isCovered(curve: Curve, from: number, to: number): boolean {
  if (to > from) return false;
  return (
    (to < curve.last && curve.slope[to] > 0) ||
    (from > curve.first && curve.isJump(from - 1) && curve.slope[from - 1] < 0)
  );
}
