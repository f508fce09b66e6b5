import {
  type ClockSteps,
  firstTestStep,
  forecastValues,
  type Trading,
  type TradingRound,
  tradingRounds,
} from "@penstock/forecast";
import { checkSeries, InputError, type PriceSeries } from "@penstock/numerics";
import { createProblem, type LatticeControl, type Problem } from "../lattice/problem.js";
import type { Plant } from "../plant/schema.js";

/** A cavern is slow, so a plan looks as far beyond the known prices as they are forecast. */
const HOURS_AHEAD = 72;
const LEAST_HISTORY_HOURS = 24;

/** Prices on a market's clock: some history, and then the test. A `Market` serves as it is. */
export interface PlantMarket extends PriceSeries, ClockSteps {
  /** The prices as they could be known at the time, where a gap has been filled from later ones. */
  readonly known?: { readonly price?: ArrayLike<number> };
}

/** A backtest, laid out. */
export interface Trial {
  /** The test period as it turned out, on which plans are settled. */
  readonly problem: Problem;
  readonly startMs: Float64Array;
  /** What policies may learn of the history and the test. `first` and the rounds count its steps. */
  readonly shown: Record<"startMs" | "hours" | "price", Float64Array> & { zone: string };
  /** The user's forecast. */
  readonly own?: Float64Array;
  readonly first: number;
  readonly rounds: readonly TradingRound[];
}

export function trialOf(
  plant: Plant,
  market: PlantMarket,
  testFromMs: number | undefined,
  control: LatticeControl,
): Trial {
  checkTiming(plant.trading);
  checkSeries({ price: market?.price, hours: market?.hours, startMs: market?.startMs });
  const [startMs, hours, price] = [market.startMs, market.hours, market.price].map((all) => Float64Array.from(all));
  const late = startMs.findIndex((ms, t) => ms <= startMs[t - 1]);
  if (late >= 0) throw new InputError(`startMs[${late}] is not after the step before it; give steps in order of time.`);
  const { forecast } = plant.trading ?? {};
  const own = forecast === undefined ? undefined : forecastValues(forecast, price.length);
  const first = firstTestStep(market, testFromMs, own);
  const historyHours = hours.subarray(0, first).reduce((sum, length) => sum + length);
  if (historyHours < LEAST_HISTORY_HOURS - 1e-6) {
    throw new InputError(
      `A forecast needs at least ${LEAST_HISTORY_HOURS} hours of history, but has ${+historyHours.toPrecision(3)}; ` +
        "give it more data before the test starts.",
    );
  }
  const known = market.known?.price ?? price;
  const seen = price.map((value, t) => (Number.isFinite(known[t]) ? known[t] : value));
  const shown = { startMs, hours, price: seen, zone: market.zone ?? "UTC" };
  return {
    problem: createProblem(plant, { hours: hours.subarray(first), price: price.subarray(first) }, control),
    startMs: startMs.slice(first),
    shown,
    own,
    first,
    rounds: [...tradingRounds(plant.trading, shown, first, HOURS_AHEAD)],
  };
}

function checkTiming(trading: Trading | undefined): void {
  if (!trading || trading.timing === "live") {
    throw new InputError(
      "A compressed-air plant cannot be backtested with trading.timing: live, the default. Set it to published or auction.",
    );
  }
  if (trading.forecast !== undefined && trading.timing !== "auction") {
    throw new InputError(
      `trading.forecast is for an auction's bids, but trading.timing is ${trading.timing}. Set that to auction, or leave the forecast out.`,
    );
  }
}
