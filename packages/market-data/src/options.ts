import { InputError, parseOptions } from "@penstock/numerics";
import * as z from "zod";
import { ROLES, type Role } from "./role.js";
import type { DataFile } from "./sheets/sheet.js";
import { findZone } from "./time/zone.js";

/** How to read files. Each option settles something that a file can leave open; messages name it by its flag. */
export interface FileOptions {
  /** `--price`, `--demand`, `--wind`, `--solar`: a column's name or a unique part of it. "A + B" adds two powers. */
  columns?: Partial<Record<Role, string>>;
  /** `--unit`: the unit in which a series is written, such as "kWh" or "p/kWh". It overrides what the file says. */
  units?: Partial<Record<Role, string>>;
  /** `--where`: keeps the rows in which each column has the given value. A * in it stands for any text. */
  where?: Record<string, string>;
  /** `--zone`: the market's clock, as an IANA name. It also reads the times whose zone the file does not give. */
  zone?: string;
  /** `--from`: the first ISO date or instant to keep, on the market's clock unless it has an offset. */
  from?: string;
  /** `--to`: the first ISO date or instant to leave out. */
  to?: string;
  /** `--gaps`: what to do with missing values and steps. Default "refuse". */
  gaps?: "refuse" | "interpolate";
  /** `--date-order`: whether 01/02/2024 has its day or its month first. */
  dateOrder?: "dmy" | "mdy";
  /** `--decimal`: the decimal mark, for numbers such as 1.234 that could also count thousands. */
  decimal?: "point" | "comma";
  /** `--time-marks`: whether a row's time is the start or the end of its step. */
  timeMarks?: "start" | "end";
  /** `--time`: the column of times or dates. */
  time?: string;
  /** `--sheet`: the one sheet of a workbook to read. Default: all that hold a table. */
  sheet?: string;
  /** The length of the step in a file that has one row and gives no end. Without this, such a file is refused. */
  loneStepHours?: number;
}

/** The series to read, and how. With neither list, every series that the files hold is optional. */
export interface MarketOptions<R extends Role = Role> extends FileOptions {
  /** Reading fails without these, and the market spans the time that they share. */
  required?: readonly R[];
  /** These are left out, with a warning, if they are ambiguous or have gaps. */
  optional?: readonly Role[];
  /** Keeps optional wind and solar even beside a demand that is already net of them, as the pattern of new capacity. */
  keepGeneration?: boolean;
}

let schema: z.ZodType<MarketOptions> | undefined;

/** Checks what a caller passed, before any file is opened. */
export function checkArguments(files: readonly DataFile[], options: MarketOptions): MarketOptions {
  const isFile = (file: DataFile): boolean => typeof file?.name === "string" && ArrayBuffer.isView(file.bytes);
  if (!Array.isArray(files) || files.length === 0 || !files.every(isFile)) {
    throw new InputError("Give a list of at least one file, each as { name, bytes } with the bytes in a Uint8Array.");
  }
  schema ??= buildSchema();
  const parsed = parseOptions(schema, options);
  if (parsed.zone !== undefined) findZone(parsed.zone);
  return parsed;
}

function buildSchema(): z.ZodType<MarketOptions> {
  const name = z.string().trim().min(1).optional();
  const roles = z.array(z.enum(ROLES)).optional();
  const byRole = z.strictObject({ price: name, demand: name, wind: name, solar: name }).optional();
  return z.strictObject({
    required: roles,
    optional: roles,
    keepGeneration: z.boolean().optional(),
    columns: byRole,
    units: byRole,
    where: z.record(z.string(), z.string()).optional(),
    zone: name,
    from: name,
    to: name,
    gaps: z.enum(["refuse", "interpolate"]).optional(),
    dateOrder: z.enum(["dmy", "mdy"]).optional(),
    decimal: z.enum(["point", "comma"]).optional(),
    timeMarks: z.enum(["start", "end"]).optional(),
    time: name,
    sheet: name,
    loneStepHours: z.number().positive().max(8784).optional(),
  });
}
