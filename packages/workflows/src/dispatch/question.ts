import { MARKET_FILES, type ModelQuestion } from "../frame/definition.js";
import { gridKind } from "./kind.js";

export const dispatch: ModelQuestion = {
  name: "dispatch",
  place: 5,
  summary: "the cheapest way to meet demand from wind, solar, gas and a battery",
  examples: [
    "dispatch demanddata_2024.csv --to 2024-02-01",
    "dispatch grid.csv --set fleet.wind=1 --set limits.gasMW=25000 --set end=start",
    "dispatch grid.csv --sweep battery.energyMWh=30000:300000:10",
  ],
  kinds: [gridKind],
  options: [],
  data: { ...MARKET_FILES, required: ["demand"], optional: ["wind", "solar"], keepGeneration: true },
  sweeps: true,
  load: () => import("./job.js"),
};
