import { isoInstant } from "../policy/market-series.js";
import type { AdviceRequest } from "./advice.js";
import type { AdviceCourse } from "./advice-course.js";

/** What tomorrow's bids rest on that the user may not expect. `plannedMWh` is the plan's level at midnight. */
export function auctionWarnings(
  { market, knownTo, tomorrow, battery }: AdviceCourse,
  { midnightMWh }: AdviceRequest,
  plannedMWh: number,
): string[] {
  const warnings: string[] = [];
  const planned = `${+plannedMWh.toPrecision(4)} MWh at midnight`;
  if (midnightMWh === undefined) {
    warnings.push(
      `Tomorrow's bids start from ${planned}, as planned here. If today's accepted bids leave another level, give it with --midnight-level.`,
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
