import { type BacktestResult, type Battery, backtestBattery } from "@penstock/arbitrage";
import { type MarketWith, parseInstant } from "@penstock/market-data";
import { Option } from "commander";
import type { Job } from "../frame/model.js";
import { modelCommand } from "../frame/model-command.js";
import { batteryKind } from "../kinds/battery.js";
import { presentBacktest } from "../pages/backtest.js";

type BacktestJob = Job<Battery, MarketWith<"price">, { testFrom?: string }>;

export const backtestCommand = modelCommand<BacktestJob, BacktestResult>({
  name: "backtest",
  summary: "what a store earns without knowing future prices",
  examples: [
    "backtest downloads/ --test-from 2024-01-01 --set energyMWh=4",
    "backtest prices.csv --zone Europe/Berlin --set finance.capitalCost=500000",
    "backtest prices.csv --set finance.capitalCostPerMWh=200000 --sweep energyMWh=1:4:4",
  ],
  kinds: [batteryKind],
  options: [
    new Option(
      "--test-from <instant>",
      "learn from the data before this and trade from it on; default: the last third",
    ),
  ],
  data: { required: ["price"], optional: ["demand", "wind", "solar"], synthetic: () => ({ days: 365 }) },
  solve({ scenario, market, flags: { testFrom } }, control) {
    const testFromMs = testFrom === undefined ? undefined : parseInstant(testFrom, market.zone);
    return backtestBattery({ ...scenario, testFromMs }, market, control);
  },
  present: (backtest, { scenario, market }) => presentBacktest(backtest, scenario, market),
});
