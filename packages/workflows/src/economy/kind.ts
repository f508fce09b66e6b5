import { type Economy, economySchema } from "@penstock/collocation";
import type { KindDefinition } from "../frame/scenario/kind.js";

export const economyKind: KindDefinition<Economy> = {
  name: "economy",
  summary: "Fossil power, renewable power and storage under random weather, with a calibration of our own",
  schema: () => economySchema,
};
