import { type BacktestResult, type Battery, backtestBattery } from "@penstock/arbitrage";
import { type MarketWith, parseInstant } from "@penstock/market-data";
import type { Job, Model } from "../frame/model.js";
import { presentBacktest } from "./page.js";

type BacktestJob = Job<Battery, MarketWith<"price">, { testFrom?: string }>;

export const model: Model<BacktestJob, BacktestResult> = {
  synthetic: () => ({ days: 365 }),
  solve({ scenario, market, options: { testFrom } }, control) {
    const testFromMs = testFrom === undefined ? undefined : parseInstant(testFrom, market.zone);
    return backtestBattery({ ...scenario, testFromMs }, market, control);
  },
  present: (backtest, { scenario, market }) => presentBacktest(backtest, scenario, market),
};
