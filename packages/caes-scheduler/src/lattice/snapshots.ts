import type { Problem } from "./problem.js";
import type { Recursion } from "./recursion.js";

/** By depth. Fresh memory is slow to touch, so the passes over one problem hand theirs on. */
const buffers = new WeakMap<Problem, Float64Array[]>();

/** Copies of a recursion's values at chosen times, packed into one buffer that is used again and again. */
export class Snapshots {
  values: Float64Array = new Float64Array(0);
  private used = 0;
  /** For each snapshot: where node 0 of the first mode would lie, and the distance from one mode to the next. */
  private origins = new Float64Array(0);
  private strides = new Int32Array(0);

  constructor(
    private readonly recursion: Recursion,
    private readonly depth: number,
  ) {}

  /** Forgets everything, and makes room for `count` snapshots of `size` numbers in all. */
  reset(count: number, size: number): void {
    this.used = 0;
    const { problem } = this.recursion.lattice;
    const byDepth = buffers.get(problem) ?? [];
    if (!(byDepth[this.depth]?.length >= size)) byDepth[this.depth] = new Float64Array(2 * size);
    buffers.set(problem, byDepth);
    this.values = byDepth[this.depth];
    if (count <= this.origins.length) return;
    this.origins = new Float64Array(count);
    this.strides = new Int32Array(count);
  }

  /** Keeps the recursion's present values, those of time `t`, as snapshot `i`. */
  take(i: number, t: number): void {
    const { windows, modes } = this.recursion;
    this.origins[i] = this.used - windows.low[t];
    this.strides[i] = modes === 1 ? 0 : windows.width(t);
    for (let mode = 0; mode < modes; mode++) {
      this.values.set(this.recursion.values(t, mode), this.used);
      this.used += windows.width(t);
    }
  }

  /** Starts the recursion again from snapshot `i`. The window of its time `t` may have narrowed since. */
  restore(i: number, t: number): void {
    const { low, high } = this.recursion.windows;
    this.recursion.load(t, (mode) =>
      this.values.subarray(this.origin(i, mode) + low[t], this.origin(i, mode) + high[t] + 1),
    );
  }

  /** In snapshot `i`, a node's value is `values[origin + node]`. */
  origin(i: number, mode: number): number {
    return this.origins[i] + mode * this.strides[i];
  }
}
