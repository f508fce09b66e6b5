// A key of a scenario that holds a value for each step: a constant, a list, or a note of where to read it.
import { checkSeries, InputError } from "@penstock/numerics";
import * as z from "zod";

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

/** Marks a checked source with what it measures. JSON and YAML leave it out. */
export const QUANTITY = Symbol("quantity");

const isList = (value: unknown): value is ArrayLike<number> =>
  Array.isArray(value) ? typeof value[0] === "number" : ArrayBuffer.isView(value) && "length" in value;

/** Text that YAML may have read as a number, such as a sheet named 2024. */
const word = (): z.ZodType<string> =>
  z.preprocess((value) => (typeof value === "number" ? String(value) : value), z.string().trim().min(1));

function sourceSchema(): z.ZodType<SeriesSource> {
  return z
    .strictObject({
      file: z
        .union([word(), z.array(word()).min(1)], { error: "must be a file, a folder or a list of them" })
        .describe("A file, a folder or a list of them; DATA if left out"),
      synthetic: word().describe("The name of a made-up series, in place of a file"),
      column: word().describe("The column, by its name or a unique part of it"),
      where: z.record(z.string(), word()).describe("Keeps the rows in which each column has this value"),
      zone: word().describe("The IANA zone of times that have no offset"),
      timeMarks: z.enum(["start", "end"]).describe("Which end of its step a time names"),
      time: word().describe("The time column"),
      dateOrder: z.enum(["dmy", "mdy"]).describe("How to read 01/02/2024"),
      decimal: z.enum(["point", "comma"]).describe("How to read 1,234"),
      sheet: word().describe("The one sheet of a workbook to read"),
      gaps: z.enum(["refuse", "interpolate"]).describe("What to do with missing values"),
      unit: word().describe("The unit of the values, such as kW, kWh or ct/kWh"),
      scale: z.number().min(-1e9).max(1e9).describe("Multiplies every value"),
      repeat: z.boolean().describe("Lays a year of other dates over the run, by date and time of day"),
    })
    .partial()
    .refine(({ file, synthetic }) => file === undefined || synthetic === undefined, {
      error: "has both file and synthetic; keep one of them",
    });
}

/**
 * The schema of one series in a scenario. In a JSON Schema its keyword `x-series` holds the quantity.
 *
 * @example z.strictObject({ load: seriesSchema("load", "What the site draws, MW").optional() })
 */
export function seriesSchema(quantity: SeriesQuantity, description: string): z.ZodType<ScenarioSeries, ScenarioSeries> {
  // A list is passed on as it is, since copying a year of values would take longer than solving it.
  const list = z
    .unknown()
    .check(({ value, issues }) => {
      if (!isList(value)) issues.push({ code: "invalid_type", expected: "array", input: value });
    })
    .meta({ type: "array", items: { type: "number" } });
  const name = z.string().trim().min(1);
  const mark = (source: SeriesSource): SeriesSource => Object.assign(source, { [QUANTITY]: quantity });
  const files = [name, z.array(name).min(1)].map((form) => form.transform((file) => mark({ file })));
  return z
    .union([z.number().min(-1e12).max(1e12), list, ...files, sourceSchema().transform(mark)], {
      error: "must be a number, a file's name, {file: NAME, column: NAME} or a list of numbers",
    })
    .meta({ description, "x-series": quantity }) as z.ZodType<ScenarioSeries, ScenarioSeries>;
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
