import { type Trading, tradingTime } from "@penstock/forecast";
import { isoInstant, localClock } from "@penstock/market-data";
import type { AdviceRequest } from "./advice.js";
import type { AdviceCourse } from "./advice-course.js";

/** What tomorrow's bids rest on that the user may not expect. `plannedMWh` is the plan's level at midnight. */
export function auctionWarnings(
  { market, knownTo, tomorrow, battery }: AdviceCourse,
  { midnightMWh, nowMs }: AdviceRequest & { nowMs: number },
  plannedMWh: number,
): string[] {
  const warnings: string[] = [];
  const at = tradingTime(battery.trading as Trading);
  const [hour, minute] = at.split(":").map(Number);
  if (localClock([nowMs], market.zone).minuteOfDay[0] >= 60 * hour + minute) {
    warnings.push(
      `Tomorrow's bids were due at ${at} (${market.zone}), and the advice is for ${isoInstant(nowMs)}, so they may come too late. Check --now and trading.at.`,
    );
  }
  const planned = `${+plannedMWh.toPrecision(4)} MWh at midnight`;
  if (midnightMWh === undefined) {
    warnings.push(
      `Today's accepted bids are not known, so the rest of today is planned afresh, and tomorrow's bids start from ${planned}. Give the level that the accepted bids will leave with --midnight-level.`,
    );
  } else if (Math.abs(plannedMWh - midnightMWh) > 1e-3 * battery.energyMWh) {
    warnings.push(`The store cannot reach ${midnightMWh} MWh today, so tomorrow's bids start from ${planned}.`);
  }
  if (!Number.isNaN(market.price[tomorrow[0]]) && knownTo > tomorrow[0]) {
    warnings.push(
      `The data has prices from ${isoInstant(market.startMs[tomorrow[0]])} on, so tomorrow's bids use them and not a forecast. To bid without them, cut the data with --to.`,
    );
  }
  const own = battery.trading?.forecast;
  if (own instanceof Float64Array && Number.isNaN(own[tomorrow[1] - 1])) {
    warnings.push("trading.forecast stops before the end of tomorrow, so Penstock's own forecast continues it.");
  }
  return warnings;
}
