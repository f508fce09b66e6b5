// A timetable is one number for each step: how many prices are known when that step's power is chosen.
//
//   live        those up to and including the step's own,
//   published   those to the end of its day, or from `at` to the end of the next,
//   auction     those to the end of the day before.

import { localClock } from "@penstock/market-data";
import { checkSeries } from "@penstock/numerics";
import { type Trading, tradingTime } from "./trading-schema.js";

/** Steps on a market's clock. A `Market` serves as it is. */
export interface ClockSteps {
  readonly startMs: ArrayLike<number>;
  readonly hours: ArrayLike<number>;
  /** Default "UTC". */
  readonly zone?: string;
}

/** A run of steps whose powers are chosen on the same prices. */
export interface TradingRound {
  /** The round's steps are `from` to `to − 1`. */
  readonly from: number;
  readonly to: number;
  /** The prices of the steps before this one are known. */
  readonly known: number;
  /** A plan for the round looks ahead as far as the step before this one. */
  readonly horizon: number;
}

/**
 * The rounds from step `first` to the last. A step belongs to the day on which it starts.
 *
 * @param hoursAhead How far a plan looks beyond the known prices, up to 72.
 */
export function* tradingRounds(
  trading: Trading | undefined,
  steps: ClockSteps,
  first: number,
  hoursAhead = 48,
): Generator<TradingRound> {
  checkSeries({ hours: steps?.hours, startMs: steps?.startMs });
  const { startMs } = steps;
  const knownAt = pricesKnown(trading, steps);
  for (let from = first, to = first, horizon = first; from < startMs.length; from = to) {
    const known = knownAt[from];
    while (knownAt[to] === known) to++;
    const untilMs = (startMs[known] ?? Infinity) + hoursAhead * 3_600_000;
    horizon = Math.max(horizon, to);
    while (startMs[horizon] < untilMs) horizon++;
    yield { from, to, known, horizon };
  }
}

function pricesKnown(trading: Trading | undefined, { startMs, zone = "UTC" }: ClockSteps): Int32Array {
  const known = new Int32Array(startMs.length);
  if (!trading || trading.timing === "live") return known.map((_, t) => t + 1);
  const { day, minuteOfDay } = localClock(startMs, zone);
  const [hour, minute] = tradingTime(trading).split(":").map(Number);
  for (let t = 0, count = 0; t < known.length; t++) {
    const daysAhead = trading.timing === "auction" ? -1 : minuteOfDay[t] >= 60 * hour + minute ? 1 : 0;
    while (day[count] <= day[t] + daysAhead) count++;
    known[t] = count;
  }
  return known;
}
