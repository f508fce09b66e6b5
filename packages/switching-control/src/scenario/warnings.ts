import type { Fundamentals } from "@penstock/diffusion-fundamentals";
import type { SliceRule } from "../rule.js";
import type { SwitchingReplay } from "./replay.js";

/** A band that the process crosses in about this time is too narrow for any real store. */
const QUICK_HOURS = 1 / 60;

/** What a user should know about a rule before trusting its value. */
export function ruleWarnings(slices: readonly SliceRule[], fundamentals: Fundamentals): string[] {
  const warnings: string[] = [];
  const idle = slices.filter((slice) => slice.chargeRegions.length === 0).length;
  if (idle === slices.length) warnings.push("Charging is never worth its cost, so the empty store is worth nothing.");
  else if (idle > 0)
    warnings.push(`${idle} of the ${slices.length} slices ${idle > 1 ? "are" : "is"} never worth filling.`);

  const ends = (regions: SliceRule["chargeRegions"]): number[] => regions.flat().filter((x) => x !== null);
  const [low, high] = fundamentals.range;
  for (const [i, { chargeRegions, dischargeRegions }] of slices.entries()) {
    const isQuick = (a: number): boolean =>
      ends(dischargeRegions).some((b) => Math.abs(b - a) < fundamentals.volatility(a) * Math.sqrt(QUICK_HOURS));
    const at = ends(chargeRegions).find((a) => a >= low && a <= high && isQuick(a));
    if (at === undefined) continue;
    warnings.push(
      `Near ${Number(at.toPrecision(5))} MW, slice ${i} is filled and emptied within a band that excess demand crosses in under a minute. The value counts every such cycle, which a store with power limits could not make.`,
    );
    break;
  }
  return warnings;
}

/** A replay that is far from the model's expectation shows that the series is not the diffusion that was learned. */
export function replayWarnings({ profit, expectedProfit }: SwitchingReplay): string[] {
  if (!(expectedProfit > 0) || Math.abs(profit / expectedProfit - 1) < 0.5) return [];
  return [
    `Replayed on the data, the rule earns ${Math.round((100 * profit) / expectedProfit)}% of what the model expects, so its value is a poor forecast. The model knows no time of day or season, and may act between samples.`,
  ];
}
