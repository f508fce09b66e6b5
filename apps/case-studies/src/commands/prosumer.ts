import type { MarketWith } from "@penstock/market-data";
import {
  adaptToPrices,
  fitPriceProcess,
  type PriceProcessFit,
  type ProsumerResult,
  type Prosumers,
  solveProsumers,
} from "@penstock/prosumer";
import type { Job } from "../frame/model.js";
import { modelCommand } from "../frame/model-command.js";
import { prosumerKind } from "../kinds/prosumer.js";
import { presentProsumers } from "../pages/prosumer.js";
import { withCalibration } from "../pages/prosumer-calibration.js";

export const prosumerCommand = modelCommand<
  Job<Prosumers, MarketWith<"price"> | null>,
  { result: ProsumerResult; fit: PriceProcessFit | null }
>({
  name: "prosumer",
  summary: "when two neighbours should invest in PV together, and how much; DATA calibrates the price",
  examples: [
    "prosumer --set price.volatility=55 --set prosumers.0.selfConsumption=0.5",
    "prosumer prices/ --set price.start=95 --set retailPrice=280 --set price.driftPerYear=0",
    "prosumer --sweep lcoe=50:200:16",
  ],
  kinds: [prosumerKind],
  data: { required: ["price"], synthetic: () => null },
  adaptToData: (stated, market: MarketWith<"price">) => adaptToPrices(stated, market),
  solve: ({ scenario, market }, control) => ({
    result: solveProsumers(scenario, control),
    fit: market && fitPriceProcess({ period: scenario.calibrateOn }, market),
  }),
  present({ result, fit }, { scenario, market }) {
    const page = presentProsumers(result, scenario, market?.currency ?? null);
    return fit && market ? withCalibration(page, fit, scenario, market) : page;
  },
});
