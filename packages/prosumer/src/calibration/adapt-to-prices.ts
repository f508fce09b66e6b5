import { parseOptions } from "@penstock/numerics";
import { type ProsumerOptions, prosumerSchema } from "../schema.js";
import { fitPriceProcess } from "./fit-price-process.js";
import type { DatedPrices } from "./period-means.js";

/**
 * Fills in the drift and volatility that a scenario leaves out, from the prices' means over its `calibrateOn`.
 *
 * @example solveProsumers(adaptToPrices({ price: { driftPerYear: 0 } }, market))
 */
export function adaptToPrices(options: ProsumerOptions, prices: DatedPrices): ProsumerOptions {
  // Anything malformed is left for the schema to refuse.
  if (!isGroup(options)) return options;
  const { price = {} } = options;
  if (!isGroup(price)) return options;
  const { calibrateOn } = parseOptions(prosumerSchema, { calibrateOn: options.calibrateOn });
  const { driftPerYear, volatility } = fitPriceProcess({ period: calibrateOn }, prices);
  return { ...options, price: { driftPerYear, volatility, ...price } };
}

function isGroup(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
