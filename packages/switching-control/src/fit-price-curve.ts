// Centred isotonic regression. Steps are binned by x, with narrower bins in the tails, where the price moves most.
// Neighbouring bins whose mean prices fall are pooled, and the curve joins the means of what is left. Means, not
// medians, because an expected profit counts the spikes.
import { checkSeries, InputError, parseOptions } from "@penstock/numerics";
import * as z from "zod";
import { countBelow } from "./count-below.js";
import { curveThrough, type PricePoint } from "./price-curve.js";

/** Fewer steps than this in a bin would make its mean noise. */
const LEAST_STEPS = 20;
/** A curve that explains less of the price than this is a poor guide. */
const WEAK_FIT = 0.3;

export const binsSchema = z.int().min(2).max(200).default(16);

/** The options of `fitPriceCurve`. */
export interface PriceCurveFitOptions {
  /** The most points that the curve may have, from 2 to 200. Default 16. */
  readonly bins?: number;
}

/** The result of `fitPriceCurve`. */
export interface PriceCurveFit {
  /** Rising in both x and price. The curve is linear between them and flat beyond. */
  readonly points: PricePoint[];
  /** The share of the price's variance that the curve accounts for. */
  readonly explained: number;
  readonly warnings: string[];
}

type PricedSeries = Parameters<typeof fitPriceCurve>[1];
type Sums = Record<"hours" | "x" | "price", number>;

/** The mean price as a rising function of x, with each step weighted by its hours. */
export function fitPriceCurve(
  options: PriceCurveFitOptions,
  series: Readonly<Record<"hours" | "x" | "price", ArrayLike<number>>>,
): PriceCurveFit {
  const { bins } = parseOptions(z.strictObject({ bins: binsSchema }), options);
  const count = checkSeries({ x: series?.x, price: series?.price, hours: series?.hours });
  if (count < 2 * LEAST_STEPS) {
    throw new InputError(`A price curve needs at least ${2 * LEAST_STEPS} steps, but there are ${count}.`);
  }
  const sorted = Float64Array.from(series.x).sort();
  if (sorted[0] === sorted[count - 1])
    throw new InputError(`x is always ${sorted[0]}, so no price curve can be fitted.`);

  const pools = poolFalling(binSums(series, binTops(sorted, bins)));
  const means = pools.map(({ hours, x, price }): PricePoint => [x / hours, price / hours]);
  const points = pools.length > 1 ? means : [sorted[0], sorted[count - 1]].map((x): PricePoint => [x, means[0][1]]);
  const explained = shareExplained(series, points, pools.reduce(add));
  const warnings: string[] = [];
  if (pools.length === 1) warnings.push("The price does not rise with excess demand, so the fitted curve is flat.");
  else if (explained < WEAK_FIT) {
    warnings.push(
      `Excess demand accounts for only ${Math.round(100 * explained)}% of the variance of the price, and the rule sees nothing of the rest.`,
    );
  }
  return { points, explained, warnings };
}

/** The highest x in each bin but the last. */
function binTops(sorted: Float64Array, bins: number): number[] {
  const tops: number[] = [];
  for (let k = 1, used = 0; k < bins; k++) {
    const upTo = Math.round(sorted.length * Math.sin((Math.PI * k) / (2 * bins)) ** 2);
    if (upTo - used < LEAST_STEPS || sorted.length - upTo < LEAST_STEPS) continue;
    tops.push(sorted[upTo - 1]);
    used = upTo;
  }
  return tops;
}

function binSums({ hours, x, price }: PricedSeries, tops: readonly number[]): Sums[] {
  const sums = Array.from({ length: tops.length + 1 }, () => ({ hours: 0, x: 0, price: 0 }));
  for (let t = 0; t < x.length; t++) {
    const bin = sums[countBelow(tops, x[t])];
    bin.hours += hours[t];
    bin.x += hours[t] * x[t];
    bin.price += hours[t] * price[t];
  }
  return sums.filter((bin) => bin.hours > 0);
}

function add(a: Sums, b: Sums): Sums {
  return { hours: a.hours + b.hours, x: a.x + b.x, price: a.price + b.price };
}

function poolFalling(bins: readonly Sums[]): Sums[] {
  const pools: Sums[] = [];
  const rises = (a: Sums, b: Sums): boolean =>
    b.price / b.hours - a.price / a.hours > 1e-9 * Math.abs(a.price / a.hours);
  for (let pool of bins) {
    for (let last = pools.at(-1); last && !rises(last, pool); last = pools.at(-1)) {
      pool = add(last, pool);
      pools.pop();
    }
    pools.push(pool);
  }
  return pools;
}

function shareExplained({ hours, x, price }: PricedSeries, points: readonly PricePoint[], total: Sums): number {
  const curve = curveThrough(points);
  const mean = total.price / total.hours;
  let left = 0;
  let whole = 0;
  for (let t = 0; t < x.length; t++) {
    left += hours[t] * (price[t] - curve.at(x[t])) ** 2;
    whole += hours[t] * (price[t] - mean) ** 2;
  }
  return whole > left ? 1 - left / whole : 0;
}
