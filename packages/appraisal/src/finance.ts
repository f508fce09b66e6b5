import { defaultKey, numberIn, optionalKey } from "@penstock/numerics";
import * as z from "zod/mini";

const money = numberIn(0, 1e15);
const yearlyChange = z
  .number()
  .check(
    z.gt(-1, "must be a share above -1, such as -0.02 for a fall of 2%"),
    z.lt(1, "must be a share below 1, such as 0.02 for 2%"),
  );

const replacementSchema = z
  .strictObject({
    cost: defaultKey(money, 0, "Paid for each replacement"),
    costPerMWh: defaultKey(money, 0, "Paid for each MWh of energyMWh"),
    everyYears: optionalKey(z.int().check(z.gte(1)), "Replace after this many years, even if not worn out", 10),
  })
  .check(z.refine(({ cost, costPerMWh }) => cost + costPerMWh > 0, { error: "needs a cost or costPerMWh above 0" }));

const topUpSchema = z
  .strictObject({
    belowHealth: defaultKey(
      z.number().check(z.gt(0), z.lte(1)),
      0.9,
      "Top up before a year that would start below this",
    ),
    cost: defaultKey(money, 0, "Paid for each top-up"),
    costPerMWh: defaultKey(money, 0, "Paid for each MWh added"),
  })
  .check(z.refine(({ cost, costPerMWh }) => cost + costPerMWh > 0, { error: "needs a cost or costPerMWh above 0" }));

/** What a store costs, in the currency of the prices. The three capital costs add up. */
export const financeSchema = z
  .strictObject({
    capitalCost: defaultKey(money, 0, "Paid at the start, whatever the store's size"),
    capitalCostPerMWh: defaultKey(money, 0, "Paid at the start for each MWh of energyMWh"),
    capitalCostPerMW: defaultKey(money, 0, "Paid at the start for each MW of the larger power limit"),
    yearlyCost: defaultKey(money, 0, "Fixed running cost, paid each year"),
    years: defaultKey(z.int().check(z.gte(1), z.lte(200)), 15, "Life of the store, whole years"),
    discountRate: defaultKey(
      z.number().check(z.gte(0), z.lt(1, "must be a share below 1, such as 0.08 for 8%")),
      0.08,
      "Discount rate per year, as a share",
    ),
    revenueChangePerYear: optionalKey(
      yearlyChange,
      "Yearly change in what the store earns, from year 2, as a share",
      -0.02,
    ),
    costInflationPerYear: optionalKey(
      yearlyChange,
      "Yearly rise of yearlyCost and of the cost of replacement or top-up, from year 2, as a share",
      0.02,
    ),
    replacement: optionalKey(replacementSchema, "Replaces a worn-out store with a new one, instead of retiring it", {
      cost: 0,
      costPerMWh: 100000,
      everyYears: 10,
    }),
    topUp: optionalKey(topUpSchema, "Adds capacity to bring an ageing store back to its first size", {
      belowHealth: 0.9,
      cost: 0,
      costPerMWh: 120000,
    }),
    salvageValue: optionalKey(
      numberIn(-1e15, 1e15),
      "Received at the end of the last year; negative for a cost of removal",
      20000,
    ),
    seed: optionalKey(
      z.int().check(z.gte(0), z.lte(2 ** 32 - 1)),
      "Seed of the resampling that gives the spread of annual profit; 1 if left out",
      1,
    ),
  })
  .check(
    z.refine((finance) => finance.capitalCost + finance.capitalCostPerMWh + finance.capitalCostPerMW > 0, {
      error: "needs a capitalCost, capitalCostPerMWh or capitalCostPerMW above 0",
    }),
  );

/** A store's costs as a caller states them. */
export type FinanceOptions = z.input<typeof financeSchema>;

export type Finance = z.output<typeof financeSchema>;
