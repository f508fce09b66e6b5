import { FIELDS, type Market, type MarketWith, type Role } from "./market.js";
import type { MarketOptions } from "./options.js";
import { type Assembly, assemble } from "./series/assemble.js";
import type { DataFile } from "./sheets/sheet.js";
import { HOUR_MS } from "./time/calendar.js";

/**
 * Reads market files as series over the same steps in UTC: prices per MWh, powers in MW. Files that give the same
 * series are joined end to end, and others on time, with finer series averaged to the price's steps.
 *
 * @throws InputError if a file is ambiguous or spoilt. The message names the file, the row and the option that cures it.
 * @example const { price, hours } = await readMarket([{ name, bytes }], { required: ["price"] });
 */
export async function readMarket<R extends Role = never>(
  files: readonly DataFile[],
  options: MarketOptions<R> = {},
): Promise<MarketWith<R>> {
  return toMarket(await assemble(files, options, false)) as MarketWith<R>;
}

function toMarket({ grid, values, known, zone, zoneGuessed, typicalYear, tables, ...told }: Assembly): Market {
  const startMs = grid.startMs.slice();
  const hours = new Float64Array(startMs.length);
  for (let t = 0; t < hours.length; t++) hours[t] = (grid.endMs[t] - startMs[t]) / HOUR_MS;
  const fields = (series: Assembly["values"]): Market["known"] =>
    Object.fromEntries([...series].map(([role, column]) => [FIELDS[role], column]));
  return {
    startMs,
    hours,
    ...fields(values),
    zone: zone.name,
    synthetic: false,
    ...told,
    ...(known.size > 0 && { known: fields(known) }),
    ...(zoneGuessed && { zoneGuessed }),
    ...(typicalYear && { typicalYear }),
  };
}
