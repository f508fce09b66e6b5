import { type ProsumerScenario, prosumerSchema } from "@penstock/prosumer";
import type { ScenarioKind } from "../frame/scenario-kind.js";

export const prosumerKind: ScenarioKind<ProsumerScenario> = {
  name: "prosumer",
  summary: "Two neighbours who invest in PV together, with the published parameters",
  schema: prosumerSchema,
};
