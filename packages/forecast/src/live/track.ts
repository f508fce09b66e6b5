/** A growing series that gives the mean of any range at once. Slots before the first one set are zero. */
export class Track {
  /** `sums[t]` is the total of the slots before t. */
  private sums: Float64Array;

  /** @param zeros How many slots hold zero to begin with. */
  constructor(zeros: number) {
    this.sums = new Float64Array(4 * zeros);
  }

  /** Sets the slot after the last one, or the last one again. */
  set(t: number, value: number): void {
    if (t + 1 >= this.sums.length) {
      const longer = new Float64Array(2 * this.sums.length);
      longer.set(this.sums);
      this.sums = longer;
    }
    this.sums[t + 1] = this.sums[t] + value;
  }

  at(t: number): number {
    return this.sums[t + 1] - this.sums[t];
  }

  /** The mean of the `count` slots that end with t. */
  mean(t: number, count: number): number {
    return (this.sums[t + 1] - this.sums[t + 1 - count]) / count;
  }
}
