import { estimatorSchema, processSchema } from "@penstock/diffusion-fundamentals";
import * as z from "zod";
import { binsSchema } from "../fit-price-curve.js";
import { couplingSchema, slicesSchema } from "../solve-rule.js";

const MOST_POINTS = 500;
/** Points nearer than this share of their x cannot be told from a jump. */
const LEAST_RAMP = 1e-9;

const amount = z.number().min(-1e12).max(1e12);

const lagHours = z
  .number()
  .positive()
  .optional()
  .meta({ description: "Moves are measured over this many hours; by default chosen from the data", examples: [4] });

const learnedSchema = z.strictObject({
  kind: z.literal("data").describe("Learned from the data, with no form assumed"),
  estimator: estimatorSchema,
  lagHours,
});

const fittedSchema = z.strictObject({
  kind: z.literal("fitted-ou").describe("An Ornstein–Uhlenbeck process fitted to the data"),
  lagHours,
});

const pointsSchema = z
  .array(z.tuple([amount, amount]))
  .min(2)
  .max(MOST_POINTS)
  .superRefine((points, context) => {
    const i = points.findIndex(([x], k) => k > 0 && x - points[k - 1][0] <= LEAST_RAMP * Math.max(1, Math.abs(x)));
    if (i < 0) return;
    const message = `must be above the x before it (${points[i - 1][0]}); write a step as a steep ramp`;
    context.addIssue({ code: "custom", path: [i, 0], message });
  });

const priceSchema = z.discriminatedUnion("kind", [
  z.strictObject({
    kind: z.literal("linear").default("linear").describe("intercept + slope × excess demand"),
    slope: amount.default(0.001).describe("Price per MWh, for each MW of excess demand"),
    intercept: amount.default(20).describe("Price per MWh at no excess demand"),
  }),
  z.strictObject({
    kind: z.literal("curve").describe("A merit-order curve: linear between its points and flat beyond them"),
    points: pointsSchema.describe("[excess demand in MW, price per MWh], in rising order of excess demand"),
  }),
  z.strictObject({
    kind: z.literal("fitted").describe("A rising curve fitted to the data's excess demand and price"),
    bins: binsSchema.describe("The most points that the curve may have"),
  }),
]);

const celsius = z.number().min(-100).max(100);

const temperatureSchema = z.strictObject({
  celsius: celsius.default(5).describe("Mean temperature, in °C"),
  reference: celsius.default(20).describe("Temperature at which demand is not shifted, in °C"),
  base: amount.default(55).describe("Shift at the minimum excess demand, in MW for each °C squared"),
  scale: z.number().min(1e-3).default(1500).describe("MW of excess demand that add 1 to that shift"),
  minimum: amount.default(-40000).describe("The minimum excess demand, in MW"),
});

const bootstrapSchema = z.strictObject({
  replicates: z
    .int()
    .min(0)
    .max(10_000)
    .refine((count) => count === 0 || count >= 10, "must be 0, for no intervals, or at least 10")
    .default(40)
    .describe("Resamples of the data; 0 for no intervals"),
  confidence: z.number().gt(0).lt(1).default(0.9).describe("Chance that an interval is meant to hold the truth"),
  blockHours: z
    .number()
    .positive()
    .optional()
    .meta({
      description: "Length of a resampled block, in hours; by default a thirtieth of the data",
      examples: [336],
    }),
  seed: z
    .int()
    .min(0)
    .max(2 ** 32 - 1)
    .default(1)
    .describe("Seed of the resampling"),
});

/** A store that trades on a price set by excess demand. The defaults are O'Brien and Johnson's example, as one tank. */
export const switchingSchema = z.strictObject({
  kind: z.literal("switching").default("switching").describe("Optimal charge and discharge regions of excess demand"),
  process: z
    .discriminatedUnion("kind", [...processSchema.options, learnedSchema, fittedSchema])
    .prefault({})
    .describe("How excess demand moves. With data, the default is {kind: data}"),
  discountPerHour: z
    .number()
    .positive({ abort: true })
    .min(1e-10)
    .max(100)
    .default(1 / 2400)
    .describe("Discount rate, per hour"),
  price: priceSchema
    .prefault({})
    .describe("The price at each excess demand. With data that have a price, the default is {kind: fitted}"),
  efficiency: z.number().gt(0).max(1).default(0.9).describe("Share of the price that discharging earns"),
  slices: slicesSchema.default(100).describe("Number of slices of the store, of 1 MWh each"),
  chargeCostGrowth: z
    .number()
    .min(0)
    .max(1e6)
    .default(2)
    .describe("Slice i costs price × (1 + growth × i / slices) to fill"),
  coupling: couplingSchema.describe("ordered: one tank. independent: each slice acts alone, as in the paper"),
  start: amount
    .default(5000)
    .describe("Excess demand at which the empty store is valued, in MW. For a learned process, the data's median"),
  temperature: temperatureSchema.optional().meta({
    description: "Shifts demand by (reference − celsius)² × (base + (x − minimum) / scale) MW",
    examples: [{ celsius: 5, reference: 20, base: 55, scale: 1500, minimum: -40000 }],
  }),
  bootstrap: bootstrapSchema.prefault({}).describe("Intervals for a rule that is learned from data"),
});

/** A switching scenario. Every key may be left out. */
export type SwitchingOptions = z.input<typeof switchingSchema>;
/** A switching scenario with its defaults filled in. */
export type Switching = z.output<typeof switchingSchema>;
