import { type AssetBacktest, appraiseBacktest, type Battery, backtestAsset } from "@penstock/arbitrage";
import { type MarketWith, parseInstant } from "@penstock/market-data";
import { appraised } from "../frame/appraisal/appraised.js";
import type { Job, Model } from "../frame/model.js";
import { presentBacktest } from "./page.js";

type BacktestJob = Job<Battery, MarketWith<"price">, { testFrom?: string }>;

const backtesting: Model<BacktestJob, AssetBacktest> = {
  synthetic: () => ({ days: 365 }),
  solve({ scenario, market, options: { testFrom } }, control) {
    const testFromMs = testFrom === undefined ? undefined : parseInstant(testFrom, market.zone);
    return backtestAsset({ ...scenario, testFromMs }, market, control);
  },
  present: (backtest, { scenario, market }) => presentBacktest(backtest, scenario, market),
};

export const model = appraised(backtesting, (backtest, { scenario, market }, control) =>
  appraiseBacktest({ ...scenario, testFromMs: backtest.steps.startMs[0] }, market, { ...control, backtest }),
);
