import { clamp } from "@penstock/numerics";
import { sinh } from "./sinh.js";

// The spans and the width are tuned.
const LONG_DAYS = 42;
const SHORT_DAYS = 3;
const WIDTH = 0.65;
const MOST_SAMPLES = 1100;

/**
 * Turns a series into scores of about unit size. Its centre and width are those of the last six weeks, held near those
 * of the last three days, so that they are steady and yet follow a jump in the level.
 */
export class Scale {
  private readonly centre: number;
  private readonly width: number;
  private readonly sorted: Float64Array;

  /** @param values One for each slot. Those from `to` on are not looked at. */
  constructor(values: readonly number[], to: number, perDay: number) {
    this.sorted = sortedSample(values, to, LONG_DAYS * perDay);
    const long = middleOf(this.sorted);
    const short = middleOf(sortedSample(values, to, SHORT_DAYS * perDay));
    this.centre = clamp(long.centre, short.centre - short.width, short.centre + short.width);
    this.width = Math.max(clamp(long.width, short.width / 2, 2 * short.width), long.width / 8);
  }

  /** The value that this share of the last six weeks lay below. */
  quantile(share: number): number {
    return quantileOf(this.sorted, share);
  }

  /** Near-linear among usual values and logarithmic among spikes, on either side of zero. */
  score(value: number): number {
    return Math.asinh((value - this.centre) / this.width);
  }

  /** The inverse of `score`. */
  valueAt(score: number): number {
    return this.centre + this.width * sinh(score);
  }
}

function sortedSample(values: readonly number[], to: number, mostSlots: number): Float64Array {
  const count = Math.min(to, mostSlots);
  // A stride that shares no factor with the slots of a day samples every time of day alike.
  const stride = [1, 7].find((step) => count <= step * MOST_SAMPLES) ?? 13;
  const sample = new Float64Array(Math.ceil(count / stride));
  for (let i = 0; i < sample.length; i++) sample[i] = values[to - 1 - i * stride];
  return sample.sort();
}

function quantileOf(sorted: Float64Array, share: number): number {
  return sorted[Math.floor(share * sorted.length)];
}

function middleOf(sorted: Float64Array): { centre: number; width: number } {
  const centre = quantileOf(sorted, 0.5);
  const spread = WIDTH * (quantileOf(sorted, 0.85) - quantileOf(sorted, 0.15));
  // The other terms keep the width positive where most of the values are equal.
  const meanDistance = sorted.reduce((sum, value) => sum + Math.abs(value - centre), 0) / sorted.length;
  return { centre, width: Math.max(spread, 0.1 * meanDistance, 1e-3 * Math.abs(centre), 1e-9) };
}
