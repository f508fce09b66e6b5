// A key of a scenario that holds a value for each step: a constant, a list, or a note of where to read it.
import { checkSeries, InputError, numberIn, optionalKey } from "@penstock/numerics";
import * as z from "zod/mini";

/** What a series measures: a power in MW, a price per MWh, or a reserve's price per MW. */
export type SeriesQuantity = "load" | "generation" | "price" | "reservePrice";

/** Where a series comes from, and how it is read. */
export interface SeriesSource {
  /** A file, a folder or a list of them. Left out, the market's own files. */
  file?: string | string[];
  /** The name of a made-up series, in place of a file. */
  synthetic?: string;
  column?: string;
  where?: Record<string, string>;
  zone?: string;
  timeMarks?: "start" | "end";
  time?: string;
  dateOrder?: "dmy" | "mdy";
  decimal?: "point" | "comma";
  sheet?: string;
  gaps?: "refuse" | "interpolate";
  unit?: string;
  /** Multiplies every value. */
  scale?: number;
  /** Lays a year of other dates over the run. */
  repeat?: boolean;
}

/** A constant, a value for each step, a file's name, or a source that `readScenarioSeries` turns into values. */
export type ScenarioSeries = number | ArrayLike<number> | string | string[] | SeriesSource;

/** What its schema says of a series. */
export interface SeriesTraits {
  quantity: SeriesQuantity;
  mayStartLate: boolean;
}

/** Marks a checked source with its traits. JSON and YAML leave it out. */
export const TRAITS = Symbol("traits");

const isList = (value: unknown): value is ArrayLike<number> =>
  Array.isArray(value) ? typeof value[0] === "number" : ArrayBuffer.isView(value) && "length" in value;

const name = (): z.ZodMiniString<string> => z.string().check(z.trim(), z.minLength(1));

/** Text that YAML may have read as a number, such as a sheet named 2024. */
const word = (): z.ZodMiniType<string> =>
  z.pipe(
    z.transform((value) => (typeof value === "number" ? String(value) : value)),
    name(),
  );

function sourceSchema(): z.ZodMiniType<SeriesSource> {
  const files = z.union([word(), z.array(word()).check(z.minLength(1))], {
    error: "must be a file, a folder or a list of them",
  });
  return z
    .strictObject({
      file: optionalKey(files, "A file, a folder or a list of them; DATA if left out"),
      synthetic: optionalKey(word(), "The name of a made-up series, in place of a file"),
      column: optionalKey(word(), "The column, by its name or a unique part of it"),
      where: optionalKey(z.record(z.string(), word()), "Keeps the rows in which each column has this value"),
      zone: optionalKey(word(), "The IANA zone of times that have no offset"),
      timeMarks: optionalKey(z.enum(["start", "end"]), "Which end of its step a time names"),
      time: optionalKey(word(), "The time column"),
      dateOrder: optionalKey(z.enum(["dmy", "mdy"]), "How to read 01/02/2024"),
      decimal: optionalKey(z.enum(["point", "comma"]), "How to read 1,234"),
      sheet: optionalKey(word(), "The one sheet of a workbook to read"),
      gaps: optionalKey(z.enum(["refuse", "interpolate"]), "What to do with missing values"),
      unit: optionalKey(word(), "The unit of the values, such as kW, kWh or ct/kWh"),
      scale: optionalKey(numberIn(-1e9, 1e9), "Multiplies every value"),
      repeat: optionalKey(z.boolean(), "Lays a year of other dates over the run, by date and time of day"),
    })
    .check(
      z.refine(
        ({ file, synthetic }) => file === undefined || synthetic === undefined,
        "has both file and synthetic; keep one of them",
      ),
    );
}

/**
 * The schema of one series in a scenario. In a JSON Schema its keyword `x-series` holds the quantity.
 *
 * @param options With `mayStartLate`, a file that starts after the market does not shorten the run, and is NaN until then.
 * @example z.strictObject({ load: z.optional(seriesSchema("load", "What the site draws")) })
 */
export function seriesSchema(
  quantity: SeriesQuantity,
  description: string,
  options: { readonly mayStartLate?: boolean } = {},
): z.ZodMiniType<ScenarioSeries, ScenarioSeries> {
  // A list is passed on as it is, since copying a year of values would take longer than solving it.
  const list = z.unknown().check(
    ({ value, issues }) => {
      if (!isList(value)) issues.push({ code: "invalid_type", expected: "array", input: value });
    },
    z.meta({ type: "array", items: { type: "number" } }),
  );
  const traits: SeriesTraits = { quantity, mayStartLate: options.mayStartLate ?? false };
  const source = sourceSchema().check(z.overwrite((read) => Object.assign(read, { [TRAITS]: traits })));
  const forms: z.ZodMiniType<string | string[]>[] = [name(), z.array(name()).check(z.minLength(1))];
  // No form may end in a transform: zod would refuse to give the JSON Schema of any scenario that holds a series.
  const asSource = z.transform((file: string | string[]): unknown => ({ file }));
  const files = forms.map((form) => z.pipe(z.pipe(form, asSource), source));
  return z
    .union([numberIn(-1e12, 1e12), list, ...files, source], {
      error: "must be a number, a file's name, {file: NAME, column: NAME} or a list of numbers",
    })
    .check(z.meta({ description, "x-series": quantity })) as z.ZodMiniType<ScenarioSeries, ScenarioSeries>;
}

/**
 * A series' value in each step.
 *
 * @param key The series' place in the options, for messages.
 * @throws InputError if it has another length, holds anything but numbers, or is still a source.
 */
export function seriesValues(series: ScenarioSeries, stepCount: number, key: string): Float64Array {
  if (typeof series === "number") return new Float64Array(stepCount).fill(series);
  if (!isList(series)) {
    throw new InputError(`${key} must be a number, or a list of one for each step. readScenarioSeries reads files.`);
  }
  if (series.length !== stepCount) {
    throw new InputError(`${key} has ${series.length} values for ${stepCount} steps; give one for each step.`);
  }
  checkSeries({ [key]: series });
  return series instanceof Float64Array ? series : Float64Array.from(series);
}
