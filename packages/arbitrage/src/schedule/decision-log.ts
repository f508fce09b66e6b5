import type { Curve } from "./curve.js";
import { breakEven, firstAtMost, hasJump } from "./curve-shape.js";
import { MoveSearch } from "./move-search.js";

/**
 * What the backward pass leaves for the forward pass: for a simple step, a target level for each piece of its cash,
 * and for any other the part of the value function on which the best move is in doubt.
 */
export class DecisionLog {
  /** How many numbers are noted. */
  size = 0;
  /** After `decide`: the level to end the step on, and the energy released on the way. */
  level = 0;
  released = 0;
  /** Where each step's notes start, and for a curve how many corners it has. */
  private readonly starts: Uint32Array;
  private readonly corners: Uint32Array;
  private notes: Float64Array;
  private readonly search = new MoveSearch();

  constructor(stepCount: number, mostNumbers: number) {
    this.starts = new Uint32Array(stepCount);
    this.corners = new Uint32Array(stepCount);
    this.notes = new Float64Array(Math.min(3 * stepCount, mostNumbers) + 64);
  }

  noteTargets(step: number, targets: Float64Array, count: number): void {
    const at = this.reserve(step, count);
    for (let i = 0; i < count; i++) this.notes[at + i] = targets[i];
  }

  noteCurve(step: number, curve: Curve, cash: Curve): void {
    let { first, last } = curve;
    if (!hasJump(cash)) {
      // Below `first` a higher level is always better, and above `last` a lower one, so neither part need be kept.
      let least = Infinity;
      let most = -Infinity;
      for (let piece = 0; piece < cash.last; piece++) {
        least = Math.min(least, breakEven(cash, piece));
        most = Math.max(most, breakEven(cash, piece));
      }
      first = firstAtMost(curve, most);
      while (last > first && curve.slope[last - 1] <= least && !curve.isJump(last - 1)) last--;
    }
    this.corners[step] = last - first + 1;
    let at = this.reserve(step, 2 * (last - first + 1));
    const { notes } = this;
    for (let i = first, value = 0; i <= last; value += curve.gainOf(i++)) {
      notes[at++] = curve.x[i];
      notes[at++] = value;
    }
  }

  /** Frees the notes' space. Their steps must be noted again before they are read. */
  clear(): void {
    this.size = 0;
  }

  /** Finds the best move in a step, given the level that idling would end on. Of equals, it takes the smallest. */
  decide(step: number, idle: number, cash: Curve): void {
    const { notes, search } = this;
    const start = this.starts[step];
    if (this.corners[step] > 0) {
      search.run(notes, start, start + 2 * (this.corners[step] - 1), idle, cash);
      this.level = search.level;
      this.released = search.released;
      return;
    }
    const { x, last } = cash;
    let piece = 0;
    while (piece < last && idle - notes[start + piece] >= x[piece + 1]) piece++;
    const isOnTarget = piece < last && idle - notes[start + piece] > x[piece];
    this.level = isOnTarget ? notes[start + piece] : idle - x[piece];
    this.released = isOnTarget ? idle - this.level : x[piece];
  }

  private reserve(step: number, count: number): number {
    const at = this.size;
    this.starts[step] = at;
    this.size += count;
    if (this.size >= this.notes.length) {
      const larger = new Float64Array(2 * this.size);
      larger.set(this.notes);
      this.notes = larger;
    }
    return at;
  }
}
