// The timetable of trading, as backtest and advise offer it and comment on it.
import type { Market } from "@penstock/market-data";

/** Publishers whose only prices are those of a day-ahead auction, and what others call such prices in a file or column. */
const DAY_AHEAD_LAYOUTS = ["OMIE", "EPEX SPOT", "GME", "Nord Pool", "SMARD"];
const DAY_AHEAD = /day.?ahead|spot.?price|elspot|(^|[^a-z])(dam(lz|hrl|lbmp|[^a-z])|da.?(lmp|hrl))|lmp.da\b/i;
const OTHER_MARKET = /intraday|imbalance|ausgleich|real.?time/i;

/** Says which timing the user probably wants, if they have named none and the prices are known to be day-ahead. */
export function timingHints({ sources }: Market, trading: unknown): string[] {
  const isDayAhead = sources.some(({ file, layout, series: { price } }) => {
    const names = `${file.replace(/^.*[/\\]/, "")} ${price?.column}`;
    return price && !OTHER_MARKET.test(names) && (DAY_AHEAD_LAYOUTS.includes(layout) || DAY_AHEAD.test(names));
  });
  if (!isDayAhead || trading !== undefined) return [];
  return [
    "These are day-ahead prices, but the backtest reveals them one step at a time, as a real-time market does. Give --timing published for a dynamic tariff, or --timing auction for bids.",
  ];
}

export function guessedZoneWarnings({ zone, zoneGuessed }: Pick<Market, "zone" | "zoneGuessed">): string[] {
  if (!zoneGuessed) return [];
  return [
    `The market's clock is taken to be ${zone}, which is only a guess from the offsets of the times. A policy on the wrong clock runs an hour out for half of the year, so name it with --zone.`,
  ];
}
