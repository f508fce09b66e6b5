// Weighted least squares, kept as running sums. A year of refits adds a million samples and solves tens of thousands of
// these small systems. Both come down to adding up rows, which a kernel does on a copy of the sums.
import { BLOCK, type Kernel, scalarKernel, simdKernel } from "./kernel.js";

/** Samples enter the sums this many at a time, which saves most of the reading and writing. */
const BATCH = 16;

/** Another regression's samples, with their weights scaled. */
export type Share = readonly [of: Regression, weight: number];

export class Regression {
  /** The rows of XᵀW[X y], `width` apart. Each is kept only from the block that holds its diagonal. */
  private readonly sums: Float64Array;
  private readonly width: number;
  /** The samples that wait, a row each: x and then y, times the root of the weight. */
  private waiting: Float64Array | undefined;
  private waitingCount = 0;
  /** What the sums have yet to be scaled by. */
  private kept = 1;

  constructor(private readonly size: number) {
    this.width = BLOCK * Math.ceil((size + 1) / BLOCK);
    this.sums = new Float64Array(size * this.width);
  }

  add(x: Float64Array, y: number, weight: number): void {
    const { size, width } = this;
    this.waiting ??= new Float64Array(BATCH * width);
    const { waiting } = this;
    const row = this.waitingCount * width;
    const root = Math.sqrt(weight);
    for (let i = 0; i < size; i++) waiting[row + i] = root * x[i];
    waiting[row + size] = root * y;
    if (++this.waitingCount === BATCH) this.flush();
  }

  /** Adds the samples of others. */
  include(others: readonly Share[]): this {
    this.sums.set(this.load(others).memory.subarray(0, this.sums.length));
    return this;
  }

  /** Scales the weights of all samples so far. */
  fade(share: number): this {
    if (this.waitingCount > 0) this.flush();
    this.kept *= share;
    return this;
  }

  /** The b that minimises Σ w (y − x·b)² + ridge |b − prior|², over these samples and any that are borrowed. */
  solve(prior: Float64Array, ridge: number, borrowed: readonly Share[] = []): Float64Array {
    const { size, width } = this;
    const { memory: a, combine } = this.load(borrowed);
    // Cholesky's method, a row at a time. The last column comes out ready for the substitution back.
    for (let i = 0, row = 0; i < size; i++, row += width) {
      a[row + i] += ridge;
      a[row + size] += ridge * prior[i];
      const first = i & -BLOCK;
      combine(row + first, width - first, -1, first, width, i, width, i);
      const diagonal = Math.sqrt(Math.max(-a[row + i], ridge));
      combine(row + first, width - first, -1 / diagonal, 0, 0, 0, 0, 0);
      a[row + i] = diagonal;
    }
    const b = new Float64Array(size);
    for (let i = size - 1, row = i * width; i >= 0; i--, row -= width) {
      let sum = a[row + size];
      for (let k = size - 1; k > i; k--) sum -= a[row + k] * b[k];
      b[i] = sum / a[row + i];
    }
    return b;
  }

  /** A kernel whose memory starts with the sums of these samples and of some others. */
  private load(others: readonly Share[]): Kernel {
    const { length } = this.flush();
    for (const [other] of others) other.flush();
    const weights = (others.length + 1) * length;
    const kernel = kernelFor(weights + others.length);
    kernel.memory.set(this.sums);
    for (let k = 0; k < others.length; k++) {
      kernel.memory.set(others[k][0].sums, (k + 1) * length);
      kernel.memory[weights + k] = others[k][1];
    }
    kernel.combine(0, length, 1, length, length, weights, 1, others.length);
    return kernel;
  }

  /** The sums, brought up to date. */
  private flush(): Float64Array {
    const { sums, size, width, waiting, waitingCount, kept } = this;
    if (waitingCount === 0 && kept === 1) return sums;
    const samples = sums.length;
    const { memory, combine } = kernelFor(samples + BATCH * width);
    memory.set(sums);
    if (waiting) memory.set(waiting, samples);
    for (let i = 0; i < size; i++) {
      const first = i & -BLOCK;
      combine(i * width + first, width - first, kept, samples + first, width, samples + i, width, waitingCount);
    }
    sums.set(memory.subarray(0, samples));
    this.waitingCount = 0;
    this.kept = 1;
    return sums;
  }
}

/** Nothing stays in the kernel's memory between calls, so all regressions share one. */
let shared: Kernel | undefined;

function kernelFor(size: number): Kernel {
  if (!shared || shared.memory.length < size) shared = simdKernel(size) ?? scalarKernel(size);
  return shared;
}
