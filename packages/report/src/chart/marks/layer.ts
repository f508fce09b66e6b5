import type { Markish } from "@observablehq/plot";
import type { Ruler } from "../axes/ruler.js";
import type { Scale } from "../axes/scale.js";

/** The two axes, while the marks are being read. */
export type Rulers = Record<"x" | "y", Ruler>;

/** A mark's values as they were given, for a pointer to read. `x` has one more entry if they are held for a step. */
export interface Series {
  x: Float64Array;
  values: ArrayLike<number | string | null>;
  /** The top of a range, whose `values` are its bottom. */
  highs?: ArrayLike<number | null>;
  label?: string;
  color?: string;
}

/** The frame at one size. */
export interface Frame extends Record<"x" | "y", Scale> {
  /** Sentences that tell the reader how the data was thinned. */
  notes: Set<string>;
  series: Series[];
}

/** A mark whose data has been read. It thins the data for a frame, and gives Plot's marks. */
export type Layer = (frame: Frame) => Markish;

/** How solid each kind of shape is, in the chart and in its legend. */
export const OPACITY = { area: 0.85, band: 0.22, rect: 0.2, range: 0.38, bars: 1, rule: 1 };
export const DASHES = "5 4";
