/**
 * A sum kept to about 32 digits, as `high + low`. Slopes that differ by twenty orders of magnitude are added and later
 * taken away again, and the small ones must survive that.
 */
export class WideSum {
  high = 0;
  low = 0;

  set(value: number): void {
    this.high = value;
    this.low = 0;
  }

  /** Adds `high + low`, by Knuth's error-free addition. */
  add(high: number, low: number): void {
    const sum = this.high + high;
    const taken = sum - this.high;
    const rest = this.high - (sum - taken) + (high - taken) + (this.low + low);
    this.high = sum + rest;
    this.low = rest - (this.high - sum);
  }
}
