import * as z from "zod";

const money = z.number().min(0).max(1e15);

/** What a store costs, in the currency of the prices. The three capital costs add up. */
export const financeSchema = z
  .strictObject({
    capitalCost: money.default(0).describe("Paid at the start, whatever the store's size"),
    capitalCostPerMWh: money.default(0).describe("Paid at the start for each MWh of energyMWh"),
    capitalCostPerMW: money.default(0).describe("Paid at the start for each MW of the larger power limit"),
    yearlyCost: money.default(0).describe("Fixed running cost, paid each year"),
    years: z.int().min(1).max(200).default(15).describe("Life of the store, whole years"),
    discountRate: z
      .number()
      .min(0)
      .lt(1, "must be a share below 1, such as 0.08 for 8%")
      .default(0.08)
      .describe("Discount rate per year, as a share"),
  })
  .refine((finance) => finance.capitalCost + finance.capitalCostPerMWh + finance.capitalCostPerMW > 0, {
    error: "needs a capitalCost, capitalCostPerMWh or capitalCostPerMW above 0",
  });

/** A store's costs as a caller states them. */
export type FinanceOptions = z.input<typeof financeSchema>;
