import type { Interval } from "../fundamentals.js";
import { indexAt } from "../index-at.js";
import type { Path } from "../series.js";

const PROBES = 2048;
const GOLDEN = 0.6180339887498949;
/** The interquartile range of a normal law, in standard deviations. */
const NORMAL_IQR = 1.349;

/** Where a series spends its time, by measures that spikes do not move. */
export interface Spread {
  readonly median: number;
  /** The standard deviation of a normal law with the same interquartile range. */
  readonly deviation: number;
  /** A sixth of the time is spent below the one and a sixth above the other: ±1 standard deviation of a normal law. */
  readonly shoulders: Interval;
  /** All but about a thousandth of the time. */
  readonly range: Interval;
}

/** Rising indices spread evenly over time, and jittered so that they keep step with no daily cycle. */
export function probeIndices({ x, clock }: Path): Int32Array {
  const count = Math.min(PROBES, x.length);
  const indices = new Int32Array(count);
  for (let k = 0; k < count; k++) {
    indices[k] = indexAt(clock, ((k + ((k * GOLDEN) % 1)) / count) * clock[x.length], 0, x.length - 1);
  }
  return indices;
}

export function measureSpread(path: Path): Spread {
  const sorted = Float64Array.from(probeIndices(path), (t) => path.x[t]).sort();
  const quantile = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  const range: Interval = [quantile(0.0005), quantile(0.9995)];
  const deviation = (quantile(0.75) - quantile(0.25)) / NORMAL_IQR;
  return {
    median: quantile(0.5),
    deviation: Math.max(deviation, (range[1] - range[0]) / 1000),
    shoulders: [quantile(0.159), quantile(0.841)],
    range,
  };
}

/** Maps the real line onto (0, 1), nearly linearly within two deviations of the median and ever more slowly beyond. */
export function squeeze({ median, deviation }: Spread, x: number): number {
  const offset = x - median;
  return 0.5 + offset / (2 * Math.sqrt(offset * offset + 9 * deviation * deviation));
}

/** The inverse of `squeeze`. */
export function unsqueeze({ median, deviation }: Spread, share: number): number {
  return median + (3 * deviation * (share - 0.5)) / Math.sqrt(share * (1 - share));
}
