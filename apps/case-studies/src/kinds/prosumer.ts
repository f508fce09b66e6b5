import { type Prosumers, prosumerSchema } from "@penstock/prosumer";
import type { ScenarioKind } from "../frame/scenario-kind.js";

export const prosumerKind: ScenarioKind<Prosumers> = {
  name: "prosumer",
  summary: "Two neighbours who invest in PV together, with the published parameters",
  schema: prosumerSchema,
};
