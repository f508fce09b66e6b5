import { InputError } from "@penstock/numerics";
import { checkArguments } from "./check-arguments.js";
import { FIELDS, type Market, type MarketWith, type Role } from "./market.js";
import { ChoiceError } from "./open-choice.js";
import type { MarketOptions } from "./options.js";
import { type Assembly, assemble } from "./series/assemble.js";
import { Crop } from "./series/crop.js";
import { scanFiles } from "./series/scan-files.js";
import type { DataFile } from "./sheets/sheet.js";
import { quote } from "./text/wording.js";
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
  return toMarket(await assembleNear(files, options)) as MarketWith<R>;
}

/** Reads only the rows near the wanted time. If those fall short, all are read, so that a message is true of the files. */
async function assembleNear(files: readonly DataFile[], options: MarketOptions): Promise<Assembly> {
  const crop = new Crop(checkArguments(files, options));
  try {
    const near = assemble(await scanFiles(files, options, { crop }), false);
    if (crop.isReachedBy(near.reaches)) return near;
  } catch (error) {
    if (!(error instanceof InputError && crop.hasCut)) throw error;
  }
  return assemble(await scanFiles(files, options), false);
}

/**
 * Reads long-format files once, and gives a market for each value of a column, such as each node or area, in the order
 * in which they first appear. Files without that column are shared by all. A value whose own rows cannot be read has
 * its error in place of a market.
 *
 * @throws InputError if no value has a market, or the rows of one still hold several series.
 * @example for (const [node, market] of await readMarkets(files, "Settlement Point", { required: ["price"] })) { … }
 */
export async function readMarkets<R extends Role = never>(
  files: readonly DataFile[],
  column: string,
  options: MarketOptions<R> = {},
): Promise<Map<string, MarketWith<R> | InputError>> {
  if (typeof column !== "string" || !column.trim()) throw new InputError("Give --each the name of a column.");
  const scan = await scanFiles(files, options, { each: column });
  const keys = new Set(scan.tables.flatMap(({ rows }) => rows?.keys ?? []));
  const markets = new Map<string, MarketWith<R> | InputError>();
  for (const key of keys) {
    try {
      markets.set(key, toMarket(assemble(scan, false, key)) as MarketWith<R>);
    } catch (error) {
      if (!(error instanceof InputError) || (error instanceof ChoiceError && error.open.option === "where"))
        throw error;
      markets.set(key, error);
    }
  }
  if ([...markets.values()].some((market) => !(market instanceof InputError))) return markets;
  // With no rows at all, reading them says why.
  if (markets.size === 0) assemble(scan, false);
  throw (
    [...markets.values()][0] ??
    new InputError(`--each ${quote(column)} names a column with no values beside the series.`)
  );
}

function toMarket({ grid, values, known, zone, zoneGuessed, typicalYear, tables, reaches, ...told }: Assembly): Market {
  const startMs = grid.startMs.byteLength === grid.startMs.buffer.byteLength ? grid.startMs : grid.startMs.slice();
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
