import { MARKET_FILES, type ModelQuestion } from "../frame/definition.js";
import { batteryKind } from "../schedule/battery-kind.js";
import { caesKind } from "../schedule/caes-kind.js";
import { timingOption } from "./timing-option.js";

export const backtest: ModelQuestion = {
  name: "backtest",
  place: 2,
  summary: "what a store earns without knowing future prices",
  examples: [
    "backtest downloads/ --test-from 2024-01-01 --set energyMWh=4",
    "backtest prices.csv --zone Europe/Berlin --timing published --set finance.capitalCost=500000",
    "backtest prices.csv --set finance.capitalCostPerMWh=200000 --sweep energyMWh=1:4:4",
    "backtest prices.csv --scenario huntorf --timing auction",
  ],
  kinds: [batteryKind, caesKind],
  options: [
    {
      name: "testFrom",
      type: "text",
      valueName: "instant",
      description: "learn from the data before this and trade from it on; default: the last third",
    },
    timingOption,
  ],
  data: { ...MARKET_FILES, required: ["price"], optional: ["demand", "wind", "solar"] },
  sweeps: true,
  load: () => import("./job.js"),
};
