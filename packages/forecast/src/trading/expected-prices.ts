import { localClock } from "@penstock/market-data";
import { DayAheadForecaster } from "../day-ahead/day-ahead-forecaster.js";
import { firstGiven } from "./forecast-values.js";
import type { ClockSteps, TradingRound } from "./timetable.js";

/** A series' prices for the steps from `round.from` to `round.horizon − 1`. Call it with rounds in order of time. */
export type RoundPrices = (round: TradingRound) => Float64Array;

/**
 * What a trader takes a series of prices to be in each round: the known prices, and then a forecast. A series that stops
 * short of the steps may end in NaN.
 *
 * @param own The user's forecast. It stands in for the unknown prices of a round's own steps, and is then continued.
 * It may be NaN before the first round.
 */
export function expectedPrices(steps: ClockSteps, prices: ArrayLike<number>, own?: ArrayLike<number>): RoundPrices {
  const forecaster = new DayAheadForecaster(steps);
  let filled: Float64Array | undefined;
  return ({ from, to, known, horizon }) => {
    filled ??= own && withHistory(own, prices, known);
    const source = filled ?? prices;
    const realTo = givenCount(prices, known);
    const sourceTo = own ? givenCount(own, Math.max(to, realTo)) : realTo;
    const ahead = forecaster.forecast(source, sourceTo, Math.max(horizon, sourceTo));
    return new Float64Array(horizon - from).map((_, k) => {
      const t = from + k;
      return t < realTo ? prices[t] : t < sourceTo ? source[t] : ahead[t - sourceTo];
    });
  };
}

/** The same, for a trader whose forecast of every day is the last known one. */
export function yesterdaysPrices(steps: ClockSteps, prices: ArrayLike<number>): RoundPrices {
  const { minuteOfDay } = localClock(steps.startMs, steps.zone ?? "UTC");
  const byMinute = new Float64Array(1440).fill(prices[0]);
  let seen = 0;
  return ({ from, known, horizon }) => {
    for (; seen < known; seen++) {
      byMinute.fill(prices[seen], minuteOfDay[seen], minuteOfDay[seen] + Math.ceil(60 * steps.hours[seen]));
    }
    return new Float64Array(horizon - from).map((_, k) =>
      from + k < known ? prices[from + k] : byMinute[minuteOfDay[from + k]],
    );
  };
}

/** A forecast that starts late, after the prices that are known by then. Its first value stands in for any others. */
function withHistory(own: ArrayLike<number>, prices: ArrayLike<number>, known: number): Float64Array {
  const start = firstGiven(own);
  return Float64Array.from(own, (value, t) => (t >= start ? value : t < known ? prices[t] : own[start]));
}

/** How many of the first `count` values come before the NaN that a series ends in. */
function givenCount(values: ArrayLike<number>, count: number): number {
  let given = count;
  while (given > 0 && Number.isNaN(values[given - 1])) given--;
  return given;
}
