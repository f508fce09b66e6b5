import { clamp, InputError } from "@penstock/numerics";
import { IANAZone, Info, type Zone } from "luxon";
import type { Axis, Positions } from "../../document.js";
import { formatNumber } from "../../format-number.js";
import { withUnit } from "../../markup.js";

/** The range of dates that JavaScript can hold, less room for padding. */
const MAX_TIME_MS = 4e15;
/** Larger numbers are drawn here, so that no difference of two overflows. */
const MAX_NUMBER = 2e307;

/**
 * Cleans an axis's values, and gathers their range: Plot sees only thinned data, so it cannot. A category becomes its
 * index, since a band scale could neither hold a step nor be inverted under a pointer.
 */
export class Ruler {
  readonly scale: NonNullable<Axis["scale"]>;
  readonly title: string;
  readonly zone: Zone;
  /** Whether the values are hours of the day. */
  readonly clock: boolean;
  /** The axis's own `domain`. */
  readonly fixed?: readonly [number, number];
  readonly categories = new Map<string | number, number>();
  low = Infinity;
  high = -Infinity;
  /** Whether every value is a whole number, so that ticks between them would mislead. */
  whole = true;
  /** Whether a mark, such as a dot, needs room beyond its place. */
  padded = false;
  /** Whether a mark fills its range from edge to edge, so that the range must not be rounded outwards. */
  filled = false;
  /** Where slices are counted from, so that they hold still while the view moves. */
  origin?: number;

  constructor(axis: Axis, columns: readonly Positions[], place: string) {
    this.scale = axis.scale ?? (columns.some(holdsText) ? "category" : "linear");
    this.clock = this.scale === "linear" && axis.clock === true;
    const zone = axis.zone ?? "UTC";
    const named = Info.normalizeZone(zone);
    // Luxon reads "local" and "system" as the machine's zone.
    this.zone = named.type === "system" ? IANAZone.create(zone) : named;
    if (!this.zone.isValid) throw new InputError(`${place} has the unknown zone "${zone}". Use one like Europe/Berlin`);
    const showsZone = this.scale === "time" && !axis.label.includes(zone);
    this.title = withUnit(axis.label, axis.unit ?? (showsZone ? zone : null));

    if (!axis.domain || this.scale === "category") return;
    this.fixed = [this.clean(axis.domain[0]), this.clean(axis.domain[1])];
    if (this.fixed[0] <= this.fixed[1]) return;
    const allowed = this.scale === "log" ? "positive" : "finite";
    throw new InputError(`${place} has the domain ${axis.domain.join(" to ")}. Give two ${allowed} numbers, low first`);
  }

  /** Makes room for a column, and gives it with NaN for each gap. A long series is nearly always clean, and not copied. */
  read(values: Positions): Float64Array {
    const [least, most] = this.limits();
    let isClean = values instanceof Float64Array && this.scale !== "category";
    let { low, high, whole } = this;
    for (let i = 0; isClean && i < values.length; i++) {
      const value = values[i] as number;
      if (value < low) low = value;
      if (value > high) high = value;
      if (whole && value > Math.floor(value)) whole = false;
      isClean = low >= least && high <= most;
    }
    if (isClean) {
      Object.assign(this, { low, high, whole });
      return values as Float64Array;
    }
    const cleaned = new Float64Array(values.length);
    for (let i = 0; i < values.length; i++) cleaned[i] = this.clean(values[i]);
    return this.scale === "category" ? this.widen(cleaned) : this.read(cleaned);
  }

  /** Makes room for places that are not data, such as the edges of cells. */
  widen<Places extends Iterable<number>>(places: Places): Places {
    const [least, most] = this.limits();
    for (const at of places) {
      if (at >= least && at <= most) [this.low, this.high] = [Math.min(this.low, at), Math.max(this.high, at)];
    }
    return places;
  }

  /** From a value to a measure that is evenly spaced on the page, and back. */
  readonly even = (value: number): number => (this.scale === "log" ? Math.log(value) : value);
  readonly uneven = (measure: number): number => (this.scale === "log" ? Math.exp(measure) : measure);

  /** The names of the categories, in order. */
  names(): string[] {
    return Array.from(this.categories.keys(), (key) =>
      typeof key === "string" || Number.isInteger(key) ? String(key) : formatNumber(key),
    );
  }

  private limits(): [number, number] {
    if (this.scale === "time") return [-MAX_TIME_MS, MAX_TIME_MS];
    return [this.scale === "log" ? 1 / MAX_NUMBER : -MAX_NUMBER, MAX_NUMBER];
  }

  private clean(value: number | string | null): number {
    if (this.scale === "category" && (typeof value === "string" || Number.isFinite(value))) {
      const key = value as string | number;
      if (!this.categories.has(key)) this.categories.set(key, this.categories.size);
      return this.categories.get(key) as number;
    }
    if (typeof value !== "number" || !Number.isFinite(value)) return NaN;
    if (this.scale === "time") return Math.abs(value) <= MAX_TIME_MS ? value : NaN;
    if (this.scale === "log") return value > 0 ? clamp(value, 1 / MAX_NUMBER, MAX_NUMBER) : NaN;
    return clamp(value, -MAX_NUMBER, MAX_NUMBER);
  }
}

function holdsText(column: Positions): boolean {
  return !ArrayBuffer.isView(column) && Array.prototype.some.call(column, (value) => typeof value === "string");
}
