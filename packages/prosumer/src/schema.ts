import { seriesSchema } from "@penstock/market-data";
import * as z from "zod";
import { periodSchema } from "./calibration/period-means.js";

// Far beyond real use, yet close enough to 1 that no cost overflows.
const SMALLEST = 1e-12;
const LARGEST = 1e12;
const MOST_POINTS = 10_000;

const signed = z.number().min(-LARGEST).max(LARGEST);
const amount = z.number().min(0).max(LARGEST);
const positive = z.number().positive({ abort: true }).min(SMALLEST).max(LARGEST);
const share = z.number().min(0).max(1);

const oneProsumer = z
  .strictObject({
    selfConsumption: share.default(0.3).describe("Share of its own output that it can use, 0 to 1 (ξ)"),
    exchange: share.default(0.1).describe("Share of the other's surplus that it can use, 0 to 1 (γ)"),
    load: z.optional(seriesSchema("load", "What it draws, MW. With generation, this measures the shares")),
    generation: z.optional(seriesSchema("generation", "What its PV makes, MW")),
    measuredSize: z
      .number()
      .positive()
      .optional()
      .meta({
        description: "Output ÷ demand at which the shares hold; meters set it",
        examples: [1],
      }),
  })
  .refine(({ load, generation }) => (load === undefined) === (generation === undefined), {
    error: "needs both load and generation, or neither",
  });

/** Sizes and a trigger price to evaluate. */
export const planSchema = z.strictObject({
  sizes: z
    .array(amount)
    .length(2)
    .optional()
    .meta({ description: "Each plant's output ÷ demand; the best for the trigger if left out", examples: [[1, 1]] }),
  trigger: signed.describe("Selling price at which to invest, per MWh; at or below price.start means now"),
});

/** A scenario of two prosumers, each with a demand of 1 MWh a year. Every key has a default, so `{}` is valid. */
export const prosumerSchema = z.strictObject({
  kind: z.literal("prosumer").default("prosumer").describe("Two neighbours who invest in PV together"),
  price: z
    .strictObject({
      start: signed.default(87.13).describe("Selling price today, per MWh (v₀)"),
      driftPerYear: signed.default(-3.19).describe("Its drift, per MWh per year (θ); DATA sets it if left out"),
      volatility: positive.default(34.3).describe("Its volatility, per MWh per √year (σ); DATA sets it if left out"),
    })
    .prefault({})
    .describe("The price at which they sell to the grid, an arithmetic Brownian motion"),
  calibrateOn: periodSchema.describe("DATA's prices are averaged over each day, week, month or year"),
  retailPrice: positive.default(154).describe("Price of buying from the grid, per MWh (c)"),
  discountPerYear: positive.default(0.05).describe("Continuous discount rate, per year (r)"),
  lcoe: positive.default(100).describe("Levelised cost of PV, per MWh"),
  lifetimeYears: positive.default(25).describe("Years over which that cost is levelised (T)"),
  maintenance: amount.default(0).describe("Maintenance, per MWh of output (a)"),
  cooperationShare: signed.default(-0.15).describe("Cost per unit of size from cooperating, H ÷ K; a gain is negative"),
  platformShare: amount.default(0.1).describe("Fixed cost of the exchange platform, P ÷ K"),
  prosumers: z
    .array(oneProsumer)
    .length(2)
    .prefault([{}, {}])
    .describe("For each of the two: the share of its own output (ξ), and of the other's surplus (γ), that it can use"),
  withinYears: z
    .union([amount, z.array(amount).max(MOST_POINTS)])
    .prefault([1, 2, 5, 10, 25, 50])
    .describe("Give the chance of reaching the trigger within this many years; one number or a list"),
  evaluateAt: z
    .array(planSchema)
    .max(MOST_POINTS)
    .prefault([{ sizes: [1.635163, 1.635163], trigger: 259.119 }])
    .describe("Plans to cost beside the optimum; without sizes, the best for that trigger"),
});

/** A scenario as a caller writes it. */
export type ProsumerOptions = z.input<typeof prosumerSchema>;
/** A scenario with every default filled in. */
export type Prosumers = z.output<typeof prosumerSchema>;
/** Sizes, as output ÷ demand, and the selling price at which to invest. Without sizes, the best for that price. */
export type PlanOptions = z.input<typeof planSchema>;
