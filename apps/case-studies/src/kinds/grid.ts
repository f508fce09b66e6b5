import { gridSchema } from "@penstock/grid-dispatch";
import type * as z from "zod";
import type { ScenarioKind } from "../frame/scenario-kind.js";

export type Grid = z.output<typeof gridSchema>;

export const gridKind: ScenarioKind<Grid> = {
  name: "grid",
  summary: "Wind, solar, gas and a battery on the scale of Great Britain, with costs of our own",
  schema: gridSchema,
};
