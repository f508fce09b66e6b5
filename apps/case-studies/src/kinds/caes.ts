import { huntorfSizedPlant, plantSchema } from "@penstock/caes-scheduler";
import type * as z from "zod";
import type { ScenarioKind } from "../frame/scenario-kind.js";

export type Plant = z.output<typeof plantSchema>;

export const caesKind: ScenarioKind<Plant> = {
  name: "caes",
  summary: "A compressed-air plant: the example of Schäfer et al., with machines of our own",
  schema: plantSchema,
  builtIn: {
    huntorf: {
      summary: "A gas-fired compressed-air plant of Huntorf's size. Its maps and costs are ours, not Huntorf's",
      scenario: huntorfSizedPlant,
    },
  },
};
