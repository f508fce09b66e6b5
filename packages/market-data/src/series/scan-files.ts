import { checkArguments } from "../check-arguments.js";
import { ROLES, type Role } from "../market.js";
import type { MarketOptions } from "../options.js";
import type { DataFile } from "../sheets/sheet.js";
import { openTables } from "../table/open-tables.js";
import { type RowChoice, type Scanned, scanTables } from "./scan-tables.js";
import { Warnings } from "./warnings.js";

/** Files whose rows have been scanned, but not yet read as series. */
export interface Scan {
  options: MarketOptions;
  roles: Role[];
  tables: Scanned[];
  warnings: Warnings;
}

/** Opens files and scans them once. */
export async function scanFiles(files: readonly DataFile[], given: MarketOptions, rows?: RowChoice): Promise<Scan> {
  const options = checkArguments(files, given);
  const asked = options.required ?? [];
  const roles = ROLES.filter(
    (role) => asked.includes(role) || (options.optional ?? (asked.length ? [] : ROLES)).includes(role),
  );
  const withUnits = roles.filter((role) => options.units?.[role]);
  const guessed = asked.length ? asked : [...new Set([...withUnits, ...roles.slice(0, 2)])];
  const warnings = new Warnings();
  const tables = scanTables(await openTables(files, options, warnings), roles, guessed, options, rows);
  return { options, roles, tables, warnings };
}
