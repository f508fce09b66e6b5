import { MARKET_FILES, type ModelQuestion } from "../frame/definition.js";
import { prosumerKind } from "./kind.js";

export const prosumer: ModelQuestion = {
  name: "prosumer",
  place: 7,
  summary: "when two neighbours should invest in PV together, and how much; DATA calibrates the price",
  examples: [
    "prosumer --set price.volatility=55 --set prosumers.0.selfConsumption=0.5",
    "prosumer prices/ --set price.start=95 --set retailPrice=280 --set price.driftPerYear=0",
    "prosumer --sweep lcoe=50:200:16",
  ],
  kinds: [prosumerKind],
  options: [],
  data: { ...MARKET_FILES, required: ["price"] },
  sweeps: true,
  load: () => import("./job.js"),
};
