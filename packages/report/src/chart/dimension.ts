import { clamp, InputError } from "@penstock/numerics";
import { IANAZone, Info, type Zone } from "luxon";
import type { Axis, Mark } from "../document.js";
import { formatNumber } from "../format-number.js";
import { withUnit } from "../markup.js";
import { columnsOf } from "./columns.js";

/** The range of dates that JavaScript can hold, less room for padding. */
const MAX_TIME_MS = 4e15;
/** Larger numbers are drawn here, so that no difference of two overflows. */
const MAX_NUMBER = 2e307;

/** An axis, checked and with its defaults. */
export interface Dimension {
  scale: NonNullable<Axis["scale"]>;
  title: string;
  zone: Zone;
  clock: boolean;
  /** The axis's own `domain`. */
  fixed?: [number, number];
  /** Each is drawn at its index, since a band scale could neither hold a step nor be inverted under a pointer. */
  categories: Map<unknown, number>;
  names: string[];
}

export function dimensionOf(axis: Axis, place: string, marks: readonly Mark[] = [], key?: "x" | "y"): Dimension {
  const holdsText = (mark: Mark): boolean =>
    mark.kind !== "rule" &&
    columnsOf(mark, key).some(({ values }) => !ArrayBuffer.isView(values) && Array.from(values).some(isText));
  const { scale = marks.some(holdsText) ? "category" : "linear", zone: name = "UTC", domain } = axis;
  const named = Info.normalizeZone(name);
  // Luxon reads "local" and "system" as the machine's zone.
  const zone = named.type === "system" ? IANAZone.create(name) : named;
  if (!zone.isValid) throw new InputError(`${place} has the unknown zone "${name}". Use one like Europe/Berlin`);
  const title = withUnit(axis.label, axis.unit ?? (scale === "time" && !axis.label.includes(name) ? name : null));

  const columns = scale === "category" ? marks.flatMap((mark) => columnsOf(mark, key)) : [];
  const keys = new Set(
    columns.flatMap(({ values }) => Array.from(values).filter((at) => isText(at) || Number.isFinite(at))),
  );
  const categories = new Map(Array.from(keys, (at, index) => [at, index]));
  const names = Array.from(keys, (at) => (typeof at === "number" && at % 1 ? formatNumber(at) : String(at)));
  const dimension = { scale, title, zone, categories, names, clock: scale === "linear" && axis.clock === true };
  if (!domain || scale === "category") return dimension;
  const [low, high] = numbersOf(domain, dimension);
  if (low <= high) return { ...dimension, fixed: [low, high] };
  const allowed = scale === "log" ? "positive" : "finite";
  throw new InputError(`${place} has the domain ${domain.join(" to ")}. Give two ${allowed} numbers, low first`);
}

const isText = (value: unknown): boolean => typeof value === "string";

/** A column as numbers, with NaN for all that has no place on the axis. A long one is nearly always clean, and not copied. */
export function numbersOf(column: ArrayLike<unknown>, on?: Dimension): Float64Array {
  if (on?.scale === "category") return Float64Array.from(column, (key) => on.categories.get(key) ?? NaN);
  const most = on?.scale === "time" ? MAX_TIME_MS : MAX_NUMBER;
  const least = on?.scale === "log" ? 1 / most : -most;
  const values = column as Float64Array;
  let isClean = values instanceof Float64Array;
  for (let i = 0; isClean && i < values.length; i++) isClean = !(values[i] < least || values[i] > most);
  if (isClean) return values;
  const fits = (value: number): boolean =>
    on?.scale === "time" ? Math.abs(value) <= most : on?.scale !== "log" || value > 0;
  const clean = (value: number): number => (Number.isFinite(value) && fits(value) ? clamp(value, least, most) : NaN);
  return new Float64Array(values.length).map((_, i) => clean(values[i]));
}
