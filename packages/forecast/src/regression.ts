// Weighted least squares, kept as running sums. A year of refits solves tens of thousands of these small systems, so
// they stay packed and are factorised in place.

/** The lower triangle of XᵀWX row by row, then XᵀWy. */
export class Regression {
  private readonly sums: Float64Array;

  constructor(private readonly size: number) {
    this.sums = new Float64Array((size * (size + 3)) / 2);
  }

  add(x: Float64Array, y: number, weight: number): void {
    const { sums, size } = this;
    const right = sums.length - size;
    for (let i = 0, at = 0; i < size; i++) {
      const scaled = weight * x[i];
      for (let j = 0; j <= i; j++) sums[at++] += scaled * x[j];
      sums[right + i] += scaled * y;
    }
  }

  /** Adds the samples of another, with their weights scaled. */
  include(other: Regression, weight: number): this {
    const { sums } = this;
    const theirs = other.sums;
    for (let i = 0; i < sums.length; i++) sums[i] += weight * theirs[i];
    return this;
  }

  /** Scales the weights of all samples so far. */
  fade(share: number): this {
    const { sums } = this;
    for (let i = 0; i < sums.length; i++) sums[i] *= share;
    return this;
  }

  /** The b that minimises Σ w (y − x·b)² + ridge |b − prior|², by Cholesky's method. It uses up the sums. */
  solve(prior: Float64Array, ridge: number): Float64Array {
    const { sums: a, size } = this;
    const b = a.slice(-size);
    for (let i = 0, row = 0; i < size; row += ++i) {
      a[row + i] += ridge;
      b[i] += ridge * prior[i];
      for (let j = 0, other = 0; j <= i; other += ++j) {
        let sum = a[row + j];
        for (let k = 0; k < j; k++) sum -= a[row + k] * a[other + k];
        a[row + j] = j < i ? sum / a[other + j] : Math.sqrt(Math.max(sum, ridge));
      }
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
}
