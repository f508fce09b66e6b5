import { expectedPrices, type RoundPrices, yesterdaysPrices } from "@penstock/forecast";
import { checkpoint, controlForPart, parseOptions } from "@penstock/numerics";
import type { LatticeControl } from "../lattice/problem.js";
import { replayFlows } from "../plant/replay.js";
import { type PlantOptions, plantSchema } from "../plant/schema.js";
import { scheduleProblem } from "../schedule-plant.js";
import { accountFor, type PlantAccount } from "./account.js";
import { roll } from "./roll.js";
import { type PlantMarket, type Trial, trialOf } from "./trial.js";

/** A plant, and how to test it. */
export type PlantBacktestOptions = PlantOptions & {
  /** Trading starts with the first step at or after this instant, in ms since 1970 UTC. Default: the last third. */
  readonly testFromMs?: number;
};

/** What one policy earned. */
export interface PlantPolicyAccount extends PlantAccount {
  /** `profit ÷ perfectForesight`. Null if perfect foresight earns nothing. */
  capture: number | null;
}

/** The outcome of a plant's backtest. Money is in the currency of the prices. */
export interface PlantBacktest {
  /** The profit of the best plan for the test period, made knowing all its prices. */
  perfectForesight: number;
  /** That plan in full. */
  ceiling: PlantAccount;
  policies: {
    /** Plans against the known prices and a forecast: `trading.forecast`, or else Penstock's. */
    adaptive: PlantPolicyAccount;
    /** Beside `trading.forecast`: the same policy on Penstock's forecast. */
    builtInForecast?: PlantPolicyAccount;
    /** In an auction: takes every day to be like the last known one. */
    yesterday?: PlantPolicyAccount;
  };
  /** With the user's own forecast: what `adaptive` earns beyond `builtInForecast`. */
  forecastWorth?: number;
  /** The test period. */
  steps: { startMs: Float64Array; hours: Float64Array; price: Float64Array };
  warnings: string[];
}

/**
 * What a compressed-air plant earns when it learns prices a day at a time, under `trading.timing: published` or
 * `auction`. The policies and the ceiling start the test at `cavern.startBar`, and keep to `end`.
 *
 * @throws InputError if the plant or the market is wrong, or the timing is `live`.
 */
export function backtestPlant(
  options: PlantBacktestOptions,
  market: PlantMarket,
  control: LatticeControl = {},
): PlantBacktest {
  const { testFromMs, ...plant } = options ?? {};
  const trial = trialOf(parseOptions(plantSchema, plant), market, testFromMs, control);
  const { problem, startMs } = trial;
  const forecasts = Object.entries(forecastsOf(trial));
  const part = (i: number): LatticeControl =>
    controlForPart(control, i / (forecasts.length + 1), (i + 1) / (forecasts.length + 1));

  const { steps, warnings } = scheduleProblem(problem, part(0));
  const ceiling = accountFor(trial, steps);
  const runs = forecasts.map(([name, expected], i) => {
    const account = accountFor(trial, replayFlows(problem.plant, problem, roll(trial, expected, part(i + 1))).steps);
    return [name, { ...account, capture: ceiling.profit > 0 ? account.profit / ceiling.profit : null }];
  });
  const policies: PlantBacktest["policies"] = Object.fromEntries(runs);
  const { adaptive, builtInForecast } = policies;
  checkpoint(control, 1);
  if (ceiling.profit <= 0) {
    warnings.push("Even perfect foresight earns nothing in the test period, so no capture is given.");
  }
  return {
    perfectForesight: ceiling.profit,
    ceiling,
    policies,
    ...(builtInForecast && { forecastWorth: Math.round(100 * (adaptive.profit - builtInForecast.profit)) / 100 }),
    steps: { startMs, hours: problem.hours, price: problem.price },
    warnings,
  };
}

/** What each policy takes the prices to be. They differ in nothing else. */
function forecastsOf({ problem, shown, own }: Trial): Record<string, RoundPrices> {
  const { timing } = problem.plant.scenario.trading ?? {};
  const adaptive = expectedPrices(shown, shown.price, own);
  if (timing === "published") return { adaptive };
  return {
    adaptive,
    ...(own && { builtInForecast: expectedPrices(shown, shown.price) }),
    yesterday: yesterdaysPrices(shown, shown.price),
  };
}
