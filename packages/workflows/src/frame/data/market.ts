// From DATA and the options for reading it to a market.
import {
  type FileOptions,
  type Market,
  type MarketOptions,
  parseInstant,
  ROLES,
  type Role,
  readMarket,
  readMarkets,
  type SyntheticOptions,
  syntheticMarket,
} from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import type { Asked } from "../asked.js";
import { readNamedFiles } from "./named-files.js";

/** The series that the question declares, from DATA. Null if there is no DATA. */
export async function readData(asked: Asked): Promise<Market | null> {
  if (!asked.question.data || asked.data.length === 0) return null;
  const { files, warnings } = await readNamedFiles(asked.host, asked.data);
  const options = optionsOf(asked);
  const market = await asked.host.cache.remember(files, ["market", options], () => readMarket(files, options));
  return { ...market, warnings: [...warnings, ...market.warnings] };
}

/** The same for each value of a column, or the reason why that value's rows cannot be read. */
export async function readEach(asked: Asked, column: string): Promise<[string, Market | InputError][]> {
  const { files, warnings } = await readNamedFiles(asked.host, asked.data);
  const options = optionsOf(asked);
  const read = (): Promise<Map<string, Market | InputError>> => readMarkets(files, column, options);
  return [...(await asked.host.cache.remember(files, ["each", column, options], read))].map(([name, market]) => [
    name,
    market instanceof InputError ? market : { ...market, warnings: [...warnings, ...market.warnings] },
  ]);
}

function optionsOf({ question, reading }: Asked): MarketOptions<Role> {
  const { required = [], optional = [], keepGeneration } = question.data ?? {};
  // Any role's column may be named, so that one set of options serves a file whatever the question.
  const unused = ROLES.filter((role) => !required.includes(role) && !optional.includes(role));
  const columns = Object.entries(reading.columns ?? {}).filter(([role]) => !unused.includes(role as Role));
  return { ...reading, columns: Object.fromEntries(columns), required, optional, keepGeneration };
}

/** Without DATA, options that describe its files would do nothing, so they are refused. */
export function refuseIdleOptions(reading: FileOptions, inUse: readonly (keyof FileOptions)[]): void {
  const { columns, where = {}, units = {}, ...rest } = reading;
  const given = { ...columns, ...rest, where: Object.keys(where)[0], unit: Object.values(units)[0] };
  const [idle] =
    Object.entries(given).find(([name, value]) => value !== undefined && !inUse.some((used) => used === name)) ?? [];
  if (idle) {
    const flag = idle.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    throw new InputError(`--${flag} applies to data files, and none was given. Name the files, or leave it out.`);
  }
}

/** The market of a run without DATA. `takesZone` where its prices play no part, so that any clock suits it. */
export function syntheticStandIn(
  options: SyntheticOptions | null,
  { reading, host }: Asked,
  takesZone = false,
): Market | null {
  refuseIdleOptions(reading, !options ? [] : takesZone ? ["from", "to", "zone"] : ["from", "to"]);
  if (!options) return null;
  const { zone, from, to } = reading;
  const instant = (text: string): string => (zone ? new Date(parseInstant(text, zone)).toISOString() : text);
  const settings = { ...options, ...(from && { from: instant(from) }), ...(to && { to: instant(to) }) };
  return host.cache.remember([], ["synthetic", settings, zone], () => ({
    ...syntheticMarket(settings),
    ...(zone && { zone }),
  }));
}
