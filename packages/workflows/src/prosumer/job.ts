import type { MarketWith } from "@penstock/market-data";
import {
  adaptToPrices,
  fitPriceProcess,
  type PriceProcessFit,
  type ProsumerResult,
  type Prosumers,
  solveProsumers,
} from "@penstock/prosumer";
import type { Job, Model } from "../frame/model.js";
import { withCalibration } from "./calibration.js";
import { presentProsumers } from "./page.js";

export const model: Model<
  Job<Prosumers, MarketWith<"price"> | null>,
  { result: ProsumerResult; fit: PriceProcessFit | null }
> = {
  adaptToData: (stated, market: MarketWith<"price">) => adaptToPrices(stated, market),
  solve: ({ scenario, market }, control) => ({
    result: solveProsumers(scenario, control),
    fit: market && fitPriceProcess({ period: scenario.calibrateOn }, market),
  }),
  present({ result, fit }, { scenario, market }) {
    const page = presentProsumers(result, scenario, market?.currency ?? null);
    return fit && market ? withCalibration(page, fit, scenario, market) : page;
  },
};
