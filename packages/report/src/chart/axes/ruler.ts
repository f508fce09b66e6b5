import { clamp, InputError } from "@penstock/numerics";
import { IANAZone, Info, type Zone } from "luxon";
import type { Axis, Positions } from "../../document.js";
import { formatNumber } from "../../format-number.js";
import { withUnit } from "../../markup.js";

/** The range of dates that JavaScript can hold, less room for padding. */
const MAX_TIME_MS = 4e15;
/** Larger coordinates are drawn here, so that no difference of two overflows. */
const MAX_COORDINATE = 2e307;

/**
 * Turns an axis's values into coordinates, which are evenly spaced on the page: a category's index, a logarithm, or
 * the value itself. It also gathers the range that the marks need.
 */
export class Ruler {
  readonly scale: NonNullable<Axis["scale"]>;
  readonly title: string;
  readonly zone: Zone;
  /** Whether the values are hours of the day. */
  readonly clock: boolean;
  /** The coordinates of the axis's own `domain`. */
  readonly fixed?: readonly [number, number];
  readonly categories = new Map<string | number, number>();
  private readonly orders = new Map<Float64Array, boolean>();
  low = Infinity;
  high = -Infinity;
  /** Whether every value is a whole number, so that ticks between them would mislead. */
  whole = true;
  /** Whether a mark, such as a dot, needs room beyond its coordinate. */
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

    if (axis.domain && this.scale !== "category") {
      const [low, high] = this.locate(axis.domain);
      if (!(low <= high)) {
        const allowed = this.scale === "log" ? "positive" : "finite";
        throw new InputError(
          `${place} has the domain ${axis.domain.join(" to ")}. Give two ${allowed} numbers, low first`,
        );
      }
      this.fixed = [low, high];
    }
  }

  /** The coordinates of a column, with NaN for a gap. */
  locate(values: Positions): Float64Array {
    const coordinates = new Float64Array(values.length);
    for (let i = 0; i < values.length; i++) coordinates[i] = this.coordinate(values[i]);
    return coordinates;
  }

  /** Widens the range to hold the coordinates, and returns them. */
  include<Column extends ArrayLike<number>>(coordinates: Column): Column {
    for (let i = 0; i < coordinates.length; i++) {
      const coordinate = coordinates[i];
      if (!Number.isFinite(coordinate)) continue;
      if (coordinate < this.low) this.low = coordinate;
      if (coordinate > this.high) this.high = coordinate;
    }
    return coordinates;
  }

  /** Locates a column and makes room for it. The result may be the column itself. */
  read(values: Positions): Float64Array {
    if (!(values instanceof Float64Array) || this.scale === "log" || this.scale === "category") {
      return this.include(this.locate(values));
    }
    // A long series is nearly always its own coordinates, which one pass can tell.
    const most = this.scale === "time" ? MAX_TIME_MS : MAX_COORDINATE;
    let { low, high, whole } = this;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value < low) low = value;
      if (value > high) high = value;
      if (whole && value !== Math.floor(value) && !Number.isNaN(value)) whole = false;
    }
    if (low < -most || high > most) return this.include(this.locate(values));
    Object.assign(this, { low, high, whole });
    return values;
  }

  /** Whether coordinates never fall, gaps apart. Each column is looked through once. */
  ascends(coordinates: Float64Array): boolean {
    let rises = this.orders.get(coordinates);
    if (rises === undefined) {
      let previous = -Infinity;
      let i = 0;
      for (; i < coordinates.length && !(coordinates[i] < previous); i++) {
        if (coordinates[i] > previous) previous = coordinates[i];
      }
      rises = i === coordinates.length;
      this.orders.set(coordinates, rises);
    }
    return rises;
  }

  /** The names of the categories, in order. */
  names(): string[] {
    return Array.from(this.categories.keys(), (key) =>
      typeof key === "string" || Number.isInteger(key) ? String(key) : formatNumber(key),
    );
  }

  /** The coordinate of one value, or NaN for a gap. */
  coordinate(value: number | string | null): number {
    if (this.scale === "category" && (typeof value === "string" || Number.isFinite(value))) {
      const key = value as string | number;
      if (!this.categories.has(key)) this.categories.set(key, this.categories.size);
      return this.categories.get(key) as number;
    }
    if (typeof value !== "number" || !Number.isFinite(value)) return NaN;
    if (this.scale === "log") return value > 0 ? Math.log10(value) : NaN;
    if (this.scale === "time") return Math.abs(value) <= MAX_TIME_MS ? value : NaN;
    this.whole &&= Number.isInteger(value);
    return clamp(value, -MAX_COORDINATE, MAX_COORDINATE);
  }
}

function holdsText(column: Positions): boolean {
  return !ArrayBuffer.isView(column) && Array.prototype.some.call(column, (value) => typeof value === "string");
}
