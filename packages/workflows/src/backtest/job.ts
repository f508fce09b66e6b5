import { type AssetBacktest, appraiseBacktest, type Battery, backtestAsset } from "@penstock/arbitrage";
import { appraisePlant, backtestPlant, type Plant, type PlantBacktest } from "@penstock/caes-scheduler";
import { type MarketWith, parseInstant } from "@penstock/market-data";
import { appraised } from "../frame/appraisal/appraised.js";
import type { Job, Model } from "../frame/model.js";
import { presentBacktest } from "./page.js";
import { presentPlantBacktest } from "./plant-page.js";

type BacktestJob = Job<Battery | Plant, MarketWith<"price">, { testFrom?: string }>;

const backtesting: Model<BacktestJob, AssetBacktest | PlantBacktest> = {
  synthetic: () => ({ days: 365 }),
  solve({ scenario, market, options: { testFrom } }, control) {
    const testFromMs = testFrom === undefined ? undefined : parseInstant(testFrom, market.zone);
    return scenario.kind === "battery"
      ? backtestAsset({ ...scenario, testFromMs }, market, control)
      : backtestPlant({ ...scenario, testFromMs }, market, control);
  },
  present: (backtest, { scenario, market }) =>
    scenario.kind === "battery"
      ? presentBacktest(backtest as AssetBacktest, scenario, market)
      : presentPlantBacktest(backtest as PlantBacktest, scenario, market),
};

export const model = appraised(backtesting, (backtest, { scenario, market }, control) =>
  scenario.kind === "battery"
    ? appraiseBacktest({ ...scenario, testFromMs: backtest.steps.startMs[0] }, market, {
        ...control,
        backtest: backtest as AssetBacktest,
      })
    : appraisePlant(
        scenario,
        { ...backtest.steps, zone: market.zone },
        { steps: (backtest as PlantBacktest).policies.adaptive.steps, basis: "the adaptive policy" },
      ),
);
