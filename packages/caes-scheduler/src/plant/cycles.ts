import { checkSeries, parseOptions } from "@penstock/numerics";
import { type PlantOptions, plantSchema } from "./schema.js";

/** The full cycles in a plan's `steps`: all the pressure that is released, over the cavern's range. */
export function plantCycles(options: PlantOptions, steps: { readonly pressureBar: ArrayLike<number> }): number {
  const { minBar, maxBar, startBar } = parseOptions(plantSchema, options).cavern;
  const pressureBar = steps?.pressureBar;
  const count = checkSeries({ pressureBar });
  let releasedBar = 0;
  for (let t = 0; t < count; t++) releasedBar += Math.max((pressureBar[t - 1] ?? startBar) - pressureBar[t], 0);
  return releasedBar / (maxBar - minBar);
}
