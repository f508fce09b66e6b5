import type { ModelQuestion } from "../frame/definition.js";
import { economyKind } from "./kind.js";

export const economy: ModelQuestion = {
  name: "economy",
  place: 6,
  summary: "how an economy should store energy against random weather, and what that gains",
  examples: [
    "economy --set riskAversion=1 --set weather.alpha=0.5 --set weather.beta=0.75",
    "economy --set nodes.storage=24 --set nodes.weather=40 --set nodes.quadrature=60",
    "economy --sweep storageCapacity=0:1:11",
  ],
  kinds: [economyKind],
  options: [],
  sweeps: true,
  load: () => import("./job.js"),
};
