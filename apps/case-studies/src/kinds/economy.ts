import { type Economy, economySchema } from "@penstock/collocation";
import type { ScenarioKind } from "../frame/scenario-kind.js";

export const economyKind: ScenarioKind<Economy> = {
  name: "economy",
  summary: "Fossil power, renewable power and storage under random weather, with a calibration of our own",
  schema: economySchema,
};
