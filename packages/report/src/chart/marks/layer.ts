import type { Ruler } from "../axes/ruler.js";
import type { Scale } from "../axes/scale.js";
import type { Probe } from "./reading.js";

/** The two axes, while the marks are being read. */
export interface Rulers {
  x: Ruler;
  y: Ruler;
}

/** The frame at one size. */
export interface Frame {
  x: Scale;
  y: Scale;
  /** Sentences that tell the reader how the data was thinned. */
  notes: Set<string>;
  /** One for each series, to read its values under a pointer. */
  probes: Probe[];
}

/** A mark whose data has been read. It gives its SVG at any size, in pixels from the frame's top left corner. */
export type Layer = (frame: Frame) => string;

/** How solid each kind of shape is, in the chart and in its legend. */
export const OPACITY = { area: 0.85, band: 0.22, rect: 0.2, range: 0.38 };
export const DASHES = "5 4";
