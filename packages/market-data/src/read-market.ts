import { FIELDS, type Market, type MarketWith, type Role } from "./market.js";
import type { MarketOptions } from "./options.js";
import { assemble } from "./series/assemble.js";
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
  const { grid, values, zone, currency, sources, warnings } = await assemble(files, options, false);
  const startMs = grid.startMs.slice();
  const hours = new Float64Array(startMs.length);
  for (let t = 0; t < hours.length; t++) hours[t] = (grid.endMs[t] - startMs[t]) / HOUR_MS;
  const market: Market = { startMs, hours, zone: zone.name, currency, synthetic: false, sources, warnings };
  for (const [role, column] of values) market[FIELDS[role]] = column;
  return market as MarketWith<R>;
}
