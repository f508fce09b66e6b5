import { type Grid, gridSchema } from "@penstock/grid-dispatch";
import type { KindDefinition } from "../frame/scenario/kind.js";

export const gridKind: KindDefinition<Grid> = {
  name: "grid",
  summary: "Wind, solar, gas and a battery on the scale of Great Britain, with costs of our own",
  schema: () => gridSchema,
};
