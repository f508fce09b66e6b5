import { defaultKey, numberIn } from "@penstock/numerics";
import * as z from "zod/mini";

const share = (least: number, example: string) =>
  z.number().check(z.gte(least), z.lte(1, `must be a share of at most 1, such as ${example}`));

/** How a store's capacity fades. Health is its capacity as a share of the new store's. */
export const ageingSchema = z.strictObject({
  calendarPerYear: defaultKey(share(0, "0.01 for 1%"), 0.01, "Health lost each year, however the store is run"),
  cycleLife: defaultKey(numberIn(1, 1e15), 5000, "Full cycles that cost lossAtCycleLife"),
  lossAtCycleLife: defaultKey(share(0, "0.2 for 20%"), 0.2, "Health lost over cycleLife full cycles"),
  depthExponent: defaultKey(numberIn(0.1, 10), 1, "A cycle wears as its depth to this power"),
  endOfLife: defaultKey(share(0.01, "0.7 for 70%"), 0.7, "No year is run that would start below this health"),
});

/** A store's ageing as a caller states it. */
export type AgeingOptions = z.input<typeof ageingSchema>;

export type Ageing = z.output<typeof ageingSchema>;
