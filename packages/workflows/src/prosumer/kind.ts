import { type Prosumers, prosumerSchema } from "@penstock/prosumer";
import type { KindDefinition } from "../frame/scenario/kind.js";

export const prosumerKind: KindDefinition<Prosumers> = {
  name: "prosumer",
  summary: "Two neighbours who invest in PV together, with the published parameters",
  schema: () => prosumerSchema,
};
