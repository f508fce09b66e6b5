import type { Battery } from "@penstock/arbitrage";
import type { Market } from "@penstock/market-data";

/** A price for four hours that is read as one for an hour quadruples a reserve's revenue, and its file's unit may tell. */
export function pricePerDoubts({ reserves = [] }: Battery, { sources }: Market): string[] {
  return reserves.flatMap(({ pricePer, blockHours }, k) => {
    const source = sources.find(({ key }) => key === `reserves.${k}.price`);
    const unit = source?.series.price?.unit ?? "";
    const doubt = (reading: string, cure: string): string =>
      `reserves.${k}.price is in ${unit}, and is taken to be for ${reading}. If it is for ${cure}.`;
    if (pricePer === "block") {
      return blockHours !== 1 && unit.endsWith("/h") ? doubt("a whole block", "an hour, set pricePer: hour") : [];
    }
    const hasLongBlocks = (blockHours ?? 1) > 1 || source?.layout === "regelleistung.net";
    return hasLongBlocks && /\/[kM]W$/.test(unit)
      ? doubt("an hour", "a whole block, as that of FCR is, set pricePer: block and blockHours")
      : [];
  });
}
