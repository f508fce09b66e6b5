import { countBelow } from "./count-below.js";

/** A price per MWh at an x. */
export type PricePoint = [x: number, price: number];

export interface PriceCurve {
  at(x: number): number;
  slope(x: number): number;
  readonly kinks: readonly number[];
  /** Where the price is zero, unless that is between two kinks. */
  readonly zeros: readonly number[];
}

export function straightLine(slope: number, intercept: number): PriceCurve {
  return {
    at: (x) => intercept + slope * x,
    slope: () => slope,
    kinks: [],
    zeros: [-intercept / slope].filter((x) => Math.abs(x) < 1e12),
  };
}

/** Linear between points that rise in x, and flat beyond them. */
export function curveThrough(points: readonly PricePoint[]): PriceCurve {
  const kinks = points.map(([x]) => x);
  const prices = points.map(([, price]) => price);
  const slopes = [0, ...kinks.slice(1).map((x, i) => (prices[i + 1] - prices[i]) / (x - kinks[i])), 0];
  const bounds = [-Infinity, ...kinks, Infinity];
  let lastPiece = 0;
  // Most calls ask about the same piece as the call before.
  const pieceAt = (x: number): number => {
    if (!(x > bounds[lastPiece] && x <= bounds[lastPiece + 1])) lastPiece = countBelow(kinks, x);
    return lastPiece;
  };
  return {
    at(x) {
      const piece = pieceAt(x);
      if (x === bounds[piece + 1]) return prices[piece];
      const from = Math.max(0, piece - 1);
      return prices[from] + slopes[piece] * (x - kinks[from]);
    },
    slope: (x) => slopes[pieceAt(x)],
    kinks,
    zeros: [],
  };
}
