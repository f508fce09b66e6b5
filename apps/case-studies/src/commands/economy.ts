import { type Economy, type EconomyResult, solveEconomy } from "@penstock/collocation";
import type { Job } from "../frame/model.js";
import { modelCommand } from "../frame/model-command.js";
import { economyKind } from "../kinds/economy.js";
import { presentEconomy } from "../pages/economy.js";

export const economyCommand = modelCommand<Job<Economy, null>, EconomyResult>({
  name: "economy",
  summary: "how an economy should store energy against random weather, and what that gains",
  examples: [
    "economy --set riskAversion=1 --set weather.alpha=0.5 --set weather.beta=0.75",
    "economy --set nodes.storage=24 --set nodes.weather=40 --set nodes.quadrature=60",
    "economy --sweep storageCapacity=0:1:11",
  ],
  kinds: [economyKind],
  solve: ({ scenario }, control) => solveEconomy(scenario, control),
  present: (result, { scenario }) => presentEconomy(result, scenario),
});
