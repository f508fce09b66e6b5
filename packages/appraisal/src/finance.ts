import * as z from "zod";

const money = z.number().min(0).max(1e15);
const yearlyChange = z
  .number()
  .gt(-1, "must be a share above -1, such as -0.02 for a fall of 2%")
  .lt(1, "must be a share below 1, such as 0.02 for 2%");

const replacementSchema = z
  .strictObject({
    cost: money.default(0).describe("Paid for each replacement"),
    costPerMWh: money.default(0).describe("Paid for each MWh of energyMWh"),
    everyYears: z
      .int()
      .min(1)
      .optional()
      .meta({ description: "Replace after this many years, even if not worn out", examples: [10] }),
  })
  .refine(({ cost, costPerMWh }) => cost + costPerMWh > 0, { error: "needs a cost or costPerMWh above 0" });

const topUpSchema = z
  .strictObject({
    belowHealth: z.number().gt(0).max(1).default(0.9).describe("Top up before a year that would start below this"),
    cost: money.default(0).describe("Paid for each top-up"),
    costPerMWh: money.default(0).describe("Paid for each MWh added"),
  })
  .refine(({ cost, costPerMWh }) => cost + costPerMWh > 0, { error: "needs a cost or costPerMWh above 0" });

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
    revenueChangePerYear: yearlyChange.optional().meta({
      description: "Yearly change in what the store earns, from year 2, as a share",
      examples: [-0.02],
    }),
    costInflationPerYear: yearlyChange.optional().meta({
      description: "Yearly rise of yearlyCost and of the cost of replacement or top-up, from year 2, as a share",
      examples: [0.02],
    }),
    replacement: replacementSchema.optional().meta({
      description: "Replaces a worn-out store with a new one, instead of retiring it",
      examples: [{ cost: 0, costPerMWh: 100000, everyYears: 10 }],
    }),
    topUp: topUpSchema.optional().meta({
      description: "Adds capacity to bring an ageing store back to its first size",
      examples: [{ belowHealth: 0.9, cost: 0, costPerMWh: 120000 }],
    }),
    salvageValue: z
      .number()
      .min(-1e15)
      .max(1e15)
      .optional()
      .meta({
        description: "Received at the end of the last year; negative for a cost of removal",
        examples: [20000],
      }),
    seed: z
      .int()
      .min(0)
      .max(2 ** 32 - 1)
      .optional()
      .meta({
        description: "Seed of the resampling that gives the spread of annual profit; 1 if left out",
        examples: [1],
      }),
  })
  .refine((finance) => finance.capitalCost + finance.capitalCostPerMWh + finance.capitalCostPerMW > 0, {
    error: "needs a capitalCost, capitalCostPerMWh or capitalCostPerMW above 0",
  });

/** A store's costs as a caller states them. */
export type FinanceOptions = z.input<typeof financeSchema>;

export type Finance = z.output<typeof financeSchema>;
