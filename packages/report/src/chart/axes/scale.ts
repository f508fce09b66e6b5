import { clamp } from "@penstock/numerics";
import { type ScaleLinear, scaleLinear } from "d3-scale";
import { hourTicks, timeTicks } from "./clock.js";
import { linearTicks, logTicks, type Tick } from "./number-ticks.js";
import type { Ruler } from "./ruler.js";

/** How far outside the frame a point may be drawn, in frames. It keeps a clipped outlier's path short. */
const REACH = 1000;
/** The share of the range added at each end for marks that need room. */
const PADDING = 0.025;

/** Places coordinates along a side of the frame, in pixels from its left or its top. */
export class Scale {
  readonly low: number;
  readonly high: number;
  private readonly toPixel: ScaleLinear<number, number, number>;
  private readonly reach: number;

  /** An upright scale rises up the page and ends on round numbers, but its categories read downwards. */
  constructor(
    readonly ruler: Ruler,
    readonly length: number,
    private readonly upright: boolean,
  ) {
    [this.low, this.high] = shownRange(ruler, upright ? this.tickCount : 0);
    const range = upright && ruler.scale !== "category" ? [length, 0] : [0, length];
    this.toPixel = scaleLinear([this.low, this.high], range).unknown(NaN);
    this.reach = Math.min(REACH * (this.high - this.low), Number.MAX_VALUE / 4);
  }

  /** How many ticks suit the length. */
  get tickCount(): number {
    return Math.max(4, Math.round(this.length / (this.upright ? 52 : 90)));
  }

  /** Pixels for one unit of coordinate. */
  get pixelsPerUnit(): number {
    return this.length / (this.high - this.low);
  }

  /** Rounded to a tenth of a pixel. NaN stays NaN. */
  pixel(coordinate: number): number {
    return Math.round(10 * this.toPixel(clamp(coordinate, this.low - this.reach, this.high + this.reach))) / 10;
  }

  /** As `pixel`, but never outside the frame. */
  pixelWithin(coordinate: number): number {
    return clamp(this.pixel(coordinate), 0, this.length);
  }

  shows(coordinate: number): boolean {
    return coordinate >= this.low && coordinate <= this.high;
  }

  /** About `count` ticks; or one for each category; or none if nothing lies on the axis. */
  ticks(count: number = this.tickCount): Tick[] {
    const { ruler, low, high } = this;
    if (!ruler.fixed && ruler.low > ruler.high) return [];
    switch (ruler.scale) {
      case "category":
        return ruler.names().map((name, coordinate) => ({ coordinate, lines: [name] }));
      case "time":
        return timeTicks(low, high, count * 1.4, ruler.zone);
      case "log":
        return logTicks(low, high, count);
      case "linear":
        if (ruler.clock) return hourTicks(low, high, count);
        return linearTicks(low, high, count, ruler.whole);
    }
  }
}

function shownRange(ruler: Ruler, roundToTicks: number): [number, number] {
  if (ruler.scale === "category") return [-0.5, Math.max(1, ruler.categories.size) - 0.5];
  let [low, high] = ruler.fixed ?? [ruler.low, ruler.high];
  if (low > high) return [0, 1];

  // A range that is only rounding noise is drawn as a constant.
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (high - low <= Math.max(1e-10 * size, 1e-300)) {
    const half = ruler.scale === "time" ? 3_600_000 : ruler.scale === "log" || size < 1e-290 ? 1 : size / 10;
    return [low - half, high + half];
  }
  if (ruler.fixed || ruler.filled) return [low, high];

  if (roundToTicks > 0 && ruler.scale === "linear") {
    const [roundLow, roundHigh] = scaleLinear().domain([low, high]).nice(roundToTicks).domain();
    // A slight dip below zero does not earn a whole empty interval.
    return [low < 0 && low > roundLow / 3 ? low - PADDING * (high - low) : roundLow, roundHigh];
  }
  if (ruler.padded || roundToTicks > 0) {
    const padding = PADDING * (high - low);
    low -= padding;
    high += padding;
  }
  return [low, high];
}
