import * as Plot from "@observablehq/plot";
import type { Dimension } from "./dimension.js";

/** An axis, and the stretch of it that the data needs. */
export interface Extent extends Dimension {
  domain: [low: number, high: number];
  data: "none" | "constant" | "spread";
  /** Whether the values are several whole numbers, so that ticks between them would mislead. */
  whole: boolean;
  /** Where slices are counted from, so that they hold still while the view moves. */
  origin?: number;
}

/** An extent as one of Plot's scales, from values to pixels from its low end and back. */
export interface Side extends Extent {
  type: "linear" | "log";
  length: number;
  apply(value: number): number;
  invert(pixel: number): number;
}

/** What a mark is thinned for. It adds a sentence to the notes if the reader could tell. */
export interface Frame extends Record<"x" | "y", Side> {
  notes: Set<string>;
}

export function extentOf(axis: Dimension, columns: readonly Float64Array[]): Extent {
  let [low, high, whole] = [Infinity, -Infinity, true];
  for (const column of columns) {
    for (let i = 0; i < column.length; i++) {
      if (column[i] < low) low = column[i];
      if (column[i] > high) high = column[i];
      if (whole && column[i] > Math.floor(column[i])) whole = false;
    }
  }
  const data = low > high ? "none" : isConstant(low, high) ? "constant" : "spread";
  const domain = domainOf(axis, ...(axis.fixed ?? [low, high]));
  return { ...axis, data, domain, whole: whole && Math.floor(domain[1]) > Math.ceil(domain[0]) };
}

/** A range that is only rounding noise counts as a constant. */
const isConstant = (low: number, high: number): boolean => high - low <= Math.max(1e-10 * high, -1e-10 * low, 1e-300);

function domainOf({ scale, categories }: Dimension, low: number, high: number): [number, number] {
  if (scale === "category") return [-0.5, Math.max(1, categories.size) - 0.5];
  if (low > high) return [1, 10];
  // An end that misses a round number only by rounding noise keeps its tick.
  const noise = scale === "linear" ? 1e-12 * (high - low) : 0;
  if (!isConstant(low, high)) return [low - noise, high + noise];
  const half = scale === "time" ? 3_600_000 : Math.abs(low) < 1e-290 ? 1 : Math.abs(low) / 10;
  return scale === "log" ? [low / 8, high * 8] : [low - half, high + half];
}

export function sideOf(extent: Extent, length: number): Side {
  const type = extent.scale === "log" ? "log" : "linear";
  // Most charts never ask, and a scale is slow to make.
  let made: Plot.Scale | undefined;
  const scale = () => (made ??= Plot.scale({ x: { type, domain: extent.domain, range: [0, length], unknown: NaN } }));
  return {
    ...extent,
    type,
    length,
    apply: (value) => scale().apply(value),
    invert: (pixel) => scale().invert?.(pixel),
  };
}

export const shows = ({ domain }: Extent, value: number): boolean => value >= domain[0] && value <= domain[1];
