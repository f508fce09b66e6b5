import type { Curve } from "./curve.js";
import { PRICE_TIE, type StepTerms } from "./step-terms.js";

/**
 * What the backward pass leaves for the forward pass: two target levels for a simple step, and for any other the part
 * of the value function on which the best move is in doubt.
 */
export class DecisionLog {
  /** Two numbers a step: the targets, or where its curve starts and ends in `curves`. */
  private readonly entries: Float64Array;
  private readonly hasCurve: Uint8Array;
  /** Pairs of a breakpoint and the slope after it. */
  private curves = new Float64Array(4096);
  /** How many numbers the curves take up. */
  size = 0;

  constructor(stepCount: number) {
    this.entries = new Float64Array(2 * stepCount);
    this.hasCurve = new Uint8Array(stepCount);
  }

  noteTargets(step: number, chargeTo: number, dischargeTo: number): void {
    this.entries[2 * step] = chargeTo;
    this.entries[2 * step + 1] = dischargeTo;
  }

  noteCurve(step: number, curve: Curve, { chargeAbove, dischargeUpTo }: StepTerms): void {
    // Below `first` a higher level is always better, and above `last` a lower one, so neither part need be kept.
    const { x, slope } = curve;
    const first = curve.firstAtMost(Math.max(chargeAbove, dischargeUpTo));
    let { last } = curve;
    while (last > first && slope[last - 1] <= Math.min(chargeAbove, dischargeUpTo)) last--;

    const needed = this.size + 2 * (last - first + 1);
    if (needed > this.curves.length) {
      const larger = new Float64Array(2 * needed);
      larger.set(this.curves);
      this.curves = larger;
    }
    const { curves } = this;
    for (let i = first, at = this.size; i <= last; i++, at += 2) {
      curves[at] = x[i];
      curves[at + 1] = slope[i];
    }
    this.hasCurve[step] = 1;
    this.entries[2 * step] = this.size;
    this.entries[2 * step + 1] = needed - 2;
    this.size = needed;
  }

  /** Frees the curves' space. Their steps must be noted again before they are read. */
  dropCurves(): void {
    this.size = 0;
  }

  /** The best level to end a step on, given the level that idling would end on. Of equals, the nearest. */
  bestLevel(step: number, idle: number, terms: StepTerms): number {
    const first = this.entries[2 * step];
    const second = this.entries[2 * step + 1];
    if (this.hasCurve[step]) return this.searchCurve(first | 0, second | 0, idle, terms);
    if (idle < first) return Math.min(first, idle + terms.rise);
    return idle > second ? Math.max(second, idle - terms.fall) : idle;
  }

  /** The maximum lies on a breakpoint, at `idle` or at an end of the reach, so try each from left to right. */
  private searchCurve(start: number, end: number, idle: number, { rise, fall, buy, sell }: StepTerms): number {
    const { curves } = this;
    const lowest = Math.min(Math.max(idle - fall, curves[start]), idle + rise);
    const highest = Math.min(idle + rise, curves[end]);
    const tie = PRICE_TIE * (Math.abs(buy) + Math.abs(sell)) * (idle + highest);
    let level = lowest;
    let best = lowest;
    // The gain of `level` over `best`.
    let lead = 0;
    for (let at = start; at < end && level < highest; ) {
      if (curves[at + 2] <= level) {
        at += 2;
        continue;
      }
      const next = Math.min(curves[at + 2], highest, level < idle ? idle : highest);
      lead += (curves[at + 1] - (level < idle ? sell : buy)) * (next - level);
      level = next;
      if (lead > (level <= idle ? -tie : tie)) {
        best = level;
        lead = 0;
      }
    }
    return best;
  }
}
