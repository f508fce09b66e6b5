import type { ClockSteps, TradingRound } from "./timetable.js";

/**
 * What a trader takes a series of prices to be in each round: the known prices, and then a forecast. The function that
 * is returned gives the steps from `round.from` to `round.horizon − 1`. Call it in order of time.
 *
 * @param own The user's forecast. It stands in for every price up to the end of an auction's round.
 */
export function expectedPrices(
  steps: ClockSteps,
  prices: ArrayLike<number>,
  own?: ArrayLike<number>,
): (round: TradingRound) => Float64Array {
  const source = own ?? prices;
  // Prices are copied as they become known, so that the forecaster cannot reach a later one.
  const seen = new Float64Array(steps.startMs.length).fill(NaN);
  let seenCount = 0;
  return ({ from, to, known, horizon }) => {
    for (; seenCount < (own ? to : known); seenCount++) seen[seenCount] = source[seenCount];
    const perDay = Math.max(1, Math.round(24 / steps.hours[from]));
    for (let t = seenCount; t < horizon; t++) {
      const past = [1, 2, 3, 4, 5, 6, 7, 8].map((days) => t - days * perDay).filter((s) => s >= 0 && s < seenCount);
      seen[t] = past.reduce((sum, s) => sum + seen[s] / past.length, 0);
    }
    return seen.slice(from, horizon);
  };
}
