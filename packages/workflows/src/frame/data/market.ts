// From DATA and the options for reading it to a market.
import {
  type Market,
  ROLES,
  type Role,
  readMarket,
  type SyntheticOptions,
  syntheticMarket,
} from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import type { Asked } from "../asked.js";
import { readNamedFiles } from "./named-files.js";

/** The series that the question declares, from DATA. Null if there is no DATA. */
export async function readData({ question, data, reading, host }: Asked): Promise<Market | null> {
  if (!question.data || data.length === 0) return null;
  const { required, optional = [], keepGeneration } = question.data;
  const { files, warnings } = await readNamedFiles(host, data);
  // Any role's column may be named, so that one set of options serves a file whatever the question.
  const unused = ROLES.filter((role) => !required.includes(role) && !optional.includes(role));
  const columns = Object.entries(reading.columns ?? {}).filter(([role]) => !unused.includes(role as Role));
  const options = { ...reading, columns: Object.fromEntries(columns), required, optional, keepGeneration };
  const market = await host.cache.remember(files, ["market", options], () => readMarket(files, options));
  return { ...market, warnings: [...warnings, ...market.warnings] };
}

/** The market of a run without DATA. Options that describe files would do nothing, so they are refused. */
export function syntheticStandIn(options: SyntheticOptions | null, { reading, host }: Asked): Market | null {
  const { columns, where = {}, from, to, ...rest } = reading;
  const given = { ...columns, ...rest, where: Object.keys(where)[0], ...(!options && { from, to }) };
  const [idle] = Object.entries(given).find(([, value]) => value !== undefined) ?? [];
  if (idle) {
    const flag = idle.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    throw new InputError(`--${flag} applies to data files, and none was given. Name the files, or leave it out.`);
  }
  if (!options) return null;
  const settings = { ...options, ...(from && { from }), ...(to && { to }) };
  return host.cache.remember([], ["synthetic", settings], () => syntheticMarket(settings));
}
