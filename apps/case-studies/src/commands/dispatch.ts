import { dispatchGrid, type Grid, type GridResult } from "@penstock/grid-dispatch";
import type { MarketWith } from "@penstock/market-data";
import type { Job } from "../frame/model.js";
import { modelCommand } from "../frame/model-command.js";
import { gridKind } from "../kinds/grid.js";
import { presentDispatch } from "../pages/dispatch.js";

export const dispatchCommand = modelCommand<Job<Grid, MarketWith<"demand">>, GridResult>({
  name: "dispatch",
  summary: "the cheapest way to meet demand from wind, solar, gas and a battery",
  examples: [
    "dispatch demanddata_2024.csv --to 2024-02-01",
    "dispatch grid.csv --set fleet.wind=1 --set limits.gasMW=25000 --set end=start",
    "dispatch grid.csv --sweep battery.energyMWh=30000:300000:10",
  ],
  kinds: [gridKind],
  data: {
    required: ["demand"],
    optional: ["wind", "solar"],
    keepGeneration: true,
    synthetic: () => ({ days: 28, stepMinutes: 30 }),
  },
  solve: ({ scenario, market }, control) => dispatchGrid(scenario, market, control),
  present: (plan, { scenario, market }) => presentDispatch(plan, scenario, market),
});
