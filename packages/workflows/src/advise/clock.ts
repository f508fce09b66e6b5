import type { AssetAdvice } from "@penstock/arbitrage";
import type { Market } from "@penstock/market-data";
import { guessedZoneWarnings } from "../backtest/timing.js";
import type { Asked } from "../frame/asked.js";
import { readData } from "../frame/data/market.js";

/** Warnings that the advice may be for the wrong moment, or on the wrong clock. */
export async function clockWarnings(
  asked: Asked<{ policy?: unknown; now?: string }>,
  { startMs, hours, policy: { zone } }: AssetAdvice,
  market: Market | null,
): Promise<string[]> {
  if (!market || market.synthetic) return [];
  const warnings = [];
  if (asked.options.now === undefined && startMs > Date.now()) {
    warnings.push(
      `The advice is for the data's last row, ${new Date(startMs).toISOString()}, which lies in the future. For the present step, give --now now.`,
    );
  }
  if (asked.reading.zone !== undefined) return warnings;
  if (!asked.options.policy) return [...warnings, ...guessedZoneWarnings(market)];
  // A policy does not record how it came by its zone. An offset is a guess, and so is UTC once the data leaves it.
  const hasOffsets = market.sources.length > 0 && market.sources.every((source) => source.zone === "as written");
  const isOffset =
    zone.startsWith("Etc/GMT") ||
    (zone === "UTC" &&
      hasOffsets &&
      (await readData({ ...asked, reading: { ...asked.reading, loneStepHours: hours } }))?.zone !== "UTC");
  return [...warnings, ...guessedZoneWarnings({ zone, zoneGuessed: hasOffsets && isOffset })];
}
