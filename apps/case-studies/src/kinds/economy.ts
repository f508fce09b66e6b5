import { economySchema } from "@penstock/collocation";
import type * as z from "zod";
import type { ScenarioKind } from "../frame/scenario-kind.js";

export type Economy = z.output<typeof economySchema>;

export const economyKind: ScenarioKind<Economy> = {
  name: "economy",
  summary: "Fossil power, renewable power and storage under random weather, with a calibration of our own",
  schema: economySchema,
};
