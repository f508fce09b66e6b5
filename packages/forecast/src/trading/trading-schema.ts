import { seriesSchema } from "@penstock/market-data";
import { defaultKey, optionalKey } from "@penstock/numerics";
import * as z from "zod/mini";

const CLOCK_TIME = 'must be a time of day in quotes, such as "13:00"';

/** When a store learns prices, and when it must fix its power. */
export const tradingSchema = z.strictObject({
  timing: defaultKey(
    z.enum(["live", "published", "auction"]),
    "live",
    "live: each price as its step starts; published: tomorrow's at once; auction: bids before any of them",
  ),
  at: optionalKey(
    z.string({ error: CLOCK_TIME }).check(z.regex(/^([01]?\d|2[0-3]):[0-5]\d$/, { error: CLOCK_TIME })),
    "When tomorrow's prices are published (13:00 if left out) or its bids are due (12:00)",
  ),
  forecast: z.optional(
    seriesSchema("price", "Your own price forecast for the auction, known at `at` on the day before", {
      mayStartLate: true,
    }),
  ),
});

/** A timetable with its defaults filled in. */
export type Trading = z.output<typeof tradingSchema>;

/** The time of day at which prices are published or bids are due, on the market's clock. */
export function tradingTime({ timing, at }: Trading): string {
  return (at ?? (timing === "published" ? "13:00" : "12:00")).padStart(5, "0");
}

/** One sentence on what a store knows and when, for a reader of its results. */
export function describeTrading(trading: Trading | undefined): string {
  if (!trading || trading.timing === "live") return "The store learns each price as its step starts, and no later one.";
  const at = tradingTime(trading);
  return trading.timing === "published"
    ? `The store learns all of tomorrow's prices at ${at}, and may change its power in any step.`
    : `At ${at} the store knows prices to the end of the day, and fixes its power for every step of the next.`;
}
