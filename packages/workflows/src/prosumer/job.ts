import type { MarketWith } from "@penstock/market-data";
import {
  adaptToPrices,
  fitPriceProcess,
  type PriceProcessFit,
  type ProsumerResult,
  solveProsumers,
} from "@penstock/prosumer";
import type { Model } from "../frame/model.js";
import { withCalibration } from "./calibration.js";
import { type ProsumerJob, readMeters, withMeters } from "./meters.js";
import { presentProsumers } from "./page.js";

export const model: Model<ProsumerJob, { result: ProsumerResult; fit: PriceProcessFit | null }> = {
  prepare: readMeters,
  adaptToData: (stated, market: MarketWith<"price">) => adaptToPrices(stated, market),
  solve: ({ scenario, market }, control) => ({
    result: solveProsumers(scenario, control),
    fit: market && fitPriceProcess({ period: scenario.calibrateOn }, market),
  }),
  present({ result, fit }, job) {
    const { scenario, market } = job;
    const page = withMeters(presentProsumers(result, scenario, market?.currency ?? null), job);
    return fit && market ? withCalibration(page, fit, scenario, market) : page;
  },
};
