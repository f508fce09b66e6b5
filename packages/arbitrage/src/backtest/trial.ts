import { firstTestStep, forecastValues, type TradingRound, tradingRounds } from "@penstock/forecast";
import { seriesValues } from "@penstock/market-data";
import type { Battery } from "../battery.js";
import type { Coupling } from "../coupled/coupling.js";
import { resolveCoupling } from "../coupled/resolve-coupling.js";
import { checkMarket, copySteps, knownSteps } from "../policy/market-series.js";
import type { MarketSeries } from "../policy/policy.js";
import type { Problem } from "../problem/problem.js";
import { resolveProblem } from "../problem/resolve-problem.js";
import { hasLivePrices, ownForecast } from "../trading/best-trader.js";
import { levelCorridor } from "../trading/corridor.js";
import { type Course, checkTiming } from "../trading/course.js";
import {
  isSiteKey,
  mapSeries,
  pricedSteps,
  sliceSeries,
  type UnpricedSeries,
  withKnownSeries,
} from "../trading/store-series.js";

/** A backtest, laid out. */
export interface Trial {
  /** What policies see of the history and the test. */
  readonly course: Course;
  readonly shown: MarketSeries;
  /** The test period as it turned out, on which they are settled. */
  readonly problem: Problem & { readonly startMs: Float64Array };
  readonly coupling: Coupling;
}

/** With prices that are known for ever, a plan is still made afresh each day. */
const DAILY = { timing: "published" } as const;

export function trialOf(store: Battery, steps: UnpricedSeries, testFromMs: number | undefined): Trial {
  checkTiming(store);
  const market = pricedSteps(store, steps);
  const count = checkMarket(market);
  const given = mapSeries(store, (series, key) =>
    key === "trading.forecast" ? forecastValues(series, count) : seriesValues(series, count, key),
  );
  const first = firstTestStep(market, testFromMs, ownForecast({ battery: given, market }));
  // The site's limits tie the store's power to the meter, so a step is settled on the reading that it showed.
  const battery = withKnownSeries(given, market, isSiteKey);
  const test = copySteps(market, first, count);
  const problem = { ...resolveProblem(sliceSeries(battery, first, count), test), startMs: test.startMs };
  const coupling = resolveCoupling(problem.battery, problem);

  const shown = knownSteps(market, first);
  const seenBattery = withKnownSeries(given, market);
  const seen = resolveProblem(seenBattery, shown);
  const trading = battery.trading && battery.trading.timing !== "live" ? battery.trading : DAILY;
  const { known } = tradingRounds(trading, shown, first).next().value as TradingRound;
  const course: Course = {
    battery: seenBattery,
    market: shown,
    problem: seen,
    corridor: levelCorridor(seen, first, coupling.days),
    first,
    historyTo: Math.min(known, first) || first,
    isLive: hasLivePrices(battery),
    rounds: () => tradingRounds(trading, shown, first),
  };
  return { course, shown, problem, coupling };
}
