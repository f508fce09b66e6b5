import * as z from "zod";

const share = (least: number, example: string) =>
  z.number().min(least).max(1, `must be a share of at most 1, such as ${example}`);

/** How a store's capacity fades. Health is its capacity as a share of the new store's. */
export const ageingSchema = z.strictObject({
  calendarPerYear: share(0, "0.01 for 1%").default(0.01).describe("Health lost each year, however the store is run"),
  cycleLife: z.number().min(1).max(1e15).default(5000).describe("Full cycles that cost lossAtCycleLife"),
  lossAtCycleLife: share(0, "0.2 for 20%").default(0.2).describe("Health lost over cycleLife full cycles"),
  depthExponent: z.number().min(0.1).max(10).default(1).describe("A cycle wears as its depth to this power"),
  endOfLife: share(0.01, "0.7 for 70%").default(0.7).describe("No year is run that would start below this health"),
});

/** A store's ageing as a caller states it. */
export type AgeingOptions = z.input<typeof ageingSchema>;

export type Ageing = z.output<typeof ageingSchema>;
