// Kernel regression on binned data, with the bandwidth chosen by leaving out one stretch of time after another.

/** For each bin, a total weight and the weighted sum of what was seen there. */
export interface Bins {
  readonly weight: Float64Array;
  readonly sum: Float64Array;
}

export interface Smoother {
  /** Whether to fit a line near each bin, or else a constant. */
  readonly isLinear: boolean;
  /** The estimate is pulled toward `value` as if each bin held this much more weight, which matters only where data are few. */
  readonly prior: { readonly value: number; readonly weight: number };
  /** The loss of an estimate against a bin that was left out, up to a constant. */
  readonly loss: (estimate: number, weight: number, sum: number) => number;
}

/** Standard deviations of the Gaussian kernel, as shares of the squeezed line, from wide to narrow. */
const BANDWIDTHS = [0.4, 0.2, 0.12, 0.08, 0.05, 0.03, 0.02, 0.012];

/**
 * The smoothed value in each bin. It takes the widest bandwidth whose loss is within a standard error of the least. The
 * prior's value alone counts as the widest of all, so that no shape is claimed that the data do not show.
 */
export function smoothByCrossValidation(folds: readonly Bins[], smoother: Smoother): Float64Array {
  const size = folds[0].weight.length;
  const total = (key: keyof Bins): Float64Array =>
    folds[0][key].map((_, i) => folds.reduce((sum, fold) => sum + fold[key][i], 0));
  const all = { weight: total("weight"), sum: total("sum") };
  const rests = folds.map((fold) => ({
    weight: all.weight.map((weight, i) => Math.max(0, weight - fold.weight[i])),
    sum: all.sum.map((sum, i) => sum - fold.sum[i]),
  }));
  const flat = new Float64Array(size).fill(smoother.prior.value);
  const candidates = [(): Float64Array => flat, ...BANDWIDTHS.map((bandwidth) => kernelFit(size, bandwidth, smoother))];
  const losses = candidates.map((fit) =>
    folds.map(({ weight, sum }, k) =>
      fit(rests[k]).reduce((loss, estimate, i) => loss + smoother.loss(estimate, weight[i], sum[i]), 0),
    ),
  );
  const least = losses.reduce((a, b) => (average(b) < average(a) ? b : a));
  const chosen = losses.findIndex((loss) => {
    const excess = loss.map((value, k) => value - least[k]);
    const mean = average(excess);
    return mean <= Math.sqrt(average(excess.map((value) => (value - mean) ** 2)) / (folds.length - 1));
  });
  return candidates[chosen](all);
}

const average = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;

function kernelFit(size: number, bandwidth: number, { isLinear, prior }: Smoother): (bins: Bins) => Float64Array {
  const width = bandwidth * size;
  const reach = Math.min(size - 1, Math.ceil(4 * width));
  const kernel = Float64Array.from({ length: reach + 1 }, (_, d) => Math.exp(-0.5 * (d / width) ** 2));
  return ({ weight, sum }) => {
    const fitted = new Float64Array(size);
    for (let i = 0; i < size; i++) {
      let s0 = 0;
      let s1 = 0;
      let s2 = 0;
      let t0 = 0;
      let t1 = 0;
      for (let j = Math.max(0, i - reach); j <= Math.min(size - 1, i + reach); j++) {
        const d = j - i;
        const near = kernel[Math.abs(d)];
        const w = near * (weight[j] + prior.weight);
        const y = near * (sum[j] + prior.weight * prior.value);
        s0 += w;
        s1 += w * d;
        s2 += w * d * d;
        t0 += y;
        t1 += y * d;
      }
      fitted[i] = isLinear ? (t0 * s2 - t1 * s1) / (s0 * s2 - s1 * s1) : t0 / s0;
    }
    return fitted;
  };
}
