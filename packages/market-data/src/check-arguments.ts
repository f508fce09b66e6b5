import { InputError, parseOptions } from "@penstock/numerics";
import * as z from "zod";
import type { MarketOptions } from "./options.js";
import { ROLES } from "./role.js";
import type { DataFile } from "./sheets/sheet.js";
import { findZone } from "./time/zone.js";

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
