import { type Switching, switchingSchema } from "@penstock/switching-control";
import type { KindDefinition } from "../frame/scenario/kind.js";

const demands = [-40000, -5000, -4000, 8000, 9000, 25000, 26000, 60000];
const prices = [5, 8, 20, 24, 45, 50, 120, 130];

/** Four kinds of plant, with a steep ramp from each to the next. */
export const meritOrder = { kind: "curve" as const, points: demands.map((x, i): [number, number] => [x, prices[i]]) };

export const switchingKind: KindDefinition<Switching> = {
  name: "switching",
  summary: "A store that trades on excess demand: the example of O'Brien and Johnson, as one tank",
  schema: () => switchingSchema,
  builtIn: {
    "merit-order": {
      summary: "The same store on a stepped merit-order curve of our own",
      scenario: { price: meritOrder },
    },
  },
};
