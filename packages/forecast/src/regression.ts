// Weighted least squares, kept as running sums. A year of refits solves tens of thousands of these small systems, so
// they stay packed and are factorised in place.

/** Samples enter the sums this many at a time, which saves most of the reading and writing. */
const BATCH = 4;

/** The lower triangle of XᵀWX row by row, then XᵀWy. */
export class Regression {
  private readonly sums: Float64Array;
  /** The samples that wait: their x and then y, side by side, each times the root of its weight. */
  private waiting: Float64Array | undefined;
  private waitingCount = 0;

  constructor(private readonly size: number) {
    this.sums = new Float64Array((size * (size + 3)) / 2);
  }

  add(x: Float64Array, y: number, weight: number): void {
    const { size } = this;
    this.waiting ??= new Float64Array(BATCH * (size + 1));
    const { waiting, waitingCount } = this;
    const root = Math.sqrt(weight);
    for (let i = 0; i < size; i++) waiting[BATCH * i + waitingCount] = root * x[i];
    waiting[BATCH * size + waitingCount] = root * y;
    if (++this.waitingCount === BATCH) this.flush();
  }

  /** Adds the samples of another, with their weights scaled. */
  include(other: Regression, weight: number): this {
    const { sums } = this;
    const theirs = other.flush();
    for (let i = 0; i < sums.length; i++) sums[i] += weight * theirs[i];
    return this;
  }

  /** Replaces the samples by those of `own`, with `left` and `right` at one weight and `pool` at another. */
  blend(
    own: Regression,
    left: Regression,
    right: Regression,
    weight: number,
    pool: Regression,
    poolWeight: number,
  ): this {
    const [sums, a, b, c, d] = [this.flush(), own.flush(), left.flush(), right.flush(), pool.flush()];
    for (let i = 0; i < sums.length; i++) sums[i] = a[i] + poolWeight * d[i] + weight * (b[i] + c[i]);
    return this;
  }

  /** Scales the weights of all samples so far. */
  fade(share: number): this {
    const sums = this.flush();
    for (let i = 0; i < sums.length; i++) sums[i] *= share;
    return this;
  }

  /** The b that minimises Σ w (y − x·b)² + ridge |b − prior|², by Cholesky's method. It uses up the sums. */
  solve(prior: Float64Array, ridge: number): Float64Array {
    const { size } = this;
    const a = this.flush();
    const b = a.slice(-size);
    for (let i = 0, row = 0; i < size; row += ++i) {
      a[row + i] += ridge;
      b[i] += ridge * prior[i];
      factoriseRow(a, i, row);
      a[row + i] = Math.sqrt(Math.max(a[row + i], ridge));
      for (let k = 0; k < i; k++) b[i] -= a[row + k] * b[k];
      b[i] /= a[row + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      const row = (i * (i + 1)) / 2;
      b[i] /= a[row + i];
      for (let k = 0; k < i; k++) b[k] -= a[row + k] * b[i];
    }
    return b;
  }

  /** The sums, with the samples that wait. */
  private flush(): Float64Array {
    const { sums, size, waiting } = this;
    if (!waiting || this.waitingCount === 0) return sums;
    for (let i = 0, at = 0; i <= size; i++) {
      const a = waiting[4 * i];
      const b = waiting[4 * i + 1];
      const c = waiting[4 * i + 2];
      const d = waiting[4 * i + 3];
      for (let j = 0, end = 4 * Math.min(i + 1, size); j < end; j += 4) {
        sums[at++] += a * waiting[j] + b * waiting[j + 1] + (c * waiting[j + 2] + d * waiting[j + 3]);
      }
    }
    waiting.fill(0);
    this.waitingCount = 0;
    return sums;
  }
}

/** Turns row i into that of the factor, with the square of its diagonal. Four entries at a time share their reading. */
function factoriseRow(a: Float64Array, i: number, row: number): void {
  for (let j = 0, first = 0; j <= i; ) {
    let done = 0;
    const count = j + 4 <= i ? 4 : 1;
    if (count === 4) {
      const second = first + j + 1;
      const third = second + j + 2;
      const fourth = third + j + 3;
      let s0 = 0;
      let s1 = 0;
      let s2 = 0;
      let s3 = 0;
      for (; done < j; done++) {
        const entry = a[row + done];
        s0 += entry * a[first + done];
        s1 += entry * a[second + done];
        s2 += entry * a[third + done];
        s3 += entry * a[fourth + done];
      }
      a[row + j] -= s0;
      a[row + j + 1] -= s1;
      a[row + j + 2] -= s2;
      a[row + j + 3] -= s3;
    }
    for (const end = j + count; j < end; first += ++j) {
      let sum = a[row + j];
      for (let k = done; k < j; k++) sum -= a[row + k] * a[first + k];
      a[row + j] = j < i ? sum / a[first + j] : sum;
    }
  }
}
