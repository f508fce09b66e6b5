import * as Plot from "@observablehq/plot";
import { clamp } from "@penstock/numerics";
import type { Ruler } from "./ruler.js";

/** How far outside the frame a point may be drawn, in frames. It keeps a clipped outlier's path short. */
const REACH = 1000;
/** The share of the range added at each end for marks that need room. */
const PADDING = 0.025;

/** One of Plot's scales, from values to a chart's pixels and back. */
export interface Scale extends Plot.Scale {
  ruler: Ruler;
  domain: [low: number, high: number];
  range: [number, number];
  /** In pixels. */
  length: number;
  apply(value: number): number;
  invert(pixel: number): number;
}

/** A scale from one pixel to another. Given a count of ticks, it ends on round numbers. */
export function scaleOf(ruler: Ruler, from: number, to: number, ticks = 0): Scale {
  const type = ruler.scale === "log" ? "log" : "linear";
  // A tenth of a pixel is fine enough, and keeps a page small.
  const interpolate = (a: number, b: number) => (t: number) =>
    Math.round(10 * (a + clamp(t, -REACH, REACH) * (b - a))) / 10;
  const x = { type, domain: domainOf(ruler, ticks), range: [from, to], interpolate, unknown: NaN } as Plot.ScaleOptions;
  return { ...Plot.scale({ x }), ruler, length: Math.abs(to - from) } as Scale;
}

export const shows = ({ domain }: Scale, value: number): boolean => value >= domain[0] && value <= domain[1];
export const within = ({ domain }: Scale, value: number): number => clamp(value, domain[0], domain[1]);

function domainOf({ scale, fixed, categories, filled, padded, ...data }: Ruler, ticks: number): number[] {
  if (scale === "category") return [-0.5, Math.max(1, categories.size) - 0.5];
  const [low, high] = fixed ?? [data.low, data.high];
  if (low > high) return [1, 10];

  // A range that is only rounding noise is drawn as a constant.
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (high - low <= Math.max(1e-10 * size, 1e-300)) {
    const half = scale === "time" ? 3_600_000 : size < 1e-290 ? 1 : size / 10;
    return scale === "log" ? [low / 8, high * 8] : [low - half, high + half];
  }
  // An end that misses a round number only by rounding noise keeps its tick.
  const noise = scale === "linear" ? 1e-12 * (high - low) : 0;
  if (fixed || filled || !(padded || ticks > 0)) return [low - noise, high + noise];

  const padding = scale === "log" ? Math.min(8, (high / low) ** PADDING) : PADDING * (high - low);
  if (scale === "log") return [low / padding, high * padding];
  if (ticks === 0 || scale === "time") return [low - padding, high + padding];
  const [roundLow, roundHigh] = Plot.scale({ y: { domain: [low, high], nice: ticks } }).domain as number[];
  // A slight dip below zero does not earn a whole empty interval.
  return [low < 0 && low > roundLow / 3 ? low - padding : roundLow, roundHigh];
}
