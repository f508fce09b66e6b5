// The keys that tie a plan's steps together. `tariff.peakPerMW` is the third.
import { seriesSchema } from "@penstock/market-data";
import * as z from "zod";
import { amount } from "../amounts.js";

export const warrantySchema = z
  .strictObject({
    cyclesPerDay: amount.optional().describe("Most cycles in a calendar day; a part day has them all"),
    cyclesPerYear: amount.optional().describe("Most cycles in a calendar year; a part year has its share"),
  })
  .meta({
    description: "Caps on cycling. A cycle is energyMWh less minMWh, taken from the store",
    examples: [{ cyclesPerDay: 1.5, cyclesPerYear: 365 }],
  });

const TIME_OF_DAY = 'must be a time of day such as "23:00"';
const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-9;

const reserveSchema = z
  .strictObject({
    name: z.string().trim().min(1).describe("What results call it"),
    direction: z.enum(["up", "down", "both"]).describe("up stands ready to deliver more, and down to draw more"),
    price: seriesSchema("reservePrice", "What a MW held earns"),
    pricePer: z.enum(["hour", "block"]).default("hour").describe("Whether the price is for an hour or a whole block"),
    blockHours: z
      .number()
      .min(1 / 60)
      .max(8784)
      .refine((hours) => isWhole(24 / hours) || isWhole(hours / 24), "must divide a day, or be whole days")
      .optional()
      .describe("The amount is constant over blocks of this length; a step if left out"),
    blockStart: z
      .string({ error: TIME_OF_DAY })
      .regex(/^([01]?\d|2[0-3]):[0-5]\d$/, TIME_OF_DAY)
      .default("00:00")
      .describe("When one of the blocks starts, on the market's clock; weeks start on Monday"),
    sustainHours: z
      .number()
      .min(0)
      .max(8784)
      .default(0)
      .describe("How long the level must be able to sustain a full call"),
    calledShare: z.number().min(0).max(1).default(0).describe("The mean share of the amount that is called, each way"),
    maxMW: amount.optional().describe("Most that may be held, MW"),
  })
  .refine(({ pricePer, blockHours }) => pricePer === "hour" || blockHours !== undefined, {
    path: ["blockHours"],
    error: "must be given with pricePer: block",
  });

export const reservesSchema = z
  .array(reserveSchema)
  .superRefine((reserves, context) => {
    reserves.forEach(({ name }, k) => {
      if (reserves.findIndex((other) => other.name === name) === k) return;
      context.addIssue({ code: "custom", path: [k, "name"], message: "must differ from the other reserves' names" });
    });
  })
  .meta({
    description: "Markets that pay the store to stand ready",
    examples: [[{ name: "FCR", direction: "both", price: 12, blockHours: 4, sustainHours: 0.25 }]],
  });

export const DEFAULT_SECONDS = 300;

export const timeLimitSchema = z
  .number()
  .positive()
  .meta({
    description: `With a warranty, a peak charge or reserves: when to settle for the best plan so far; ${DEFAULT_SECONDS} if left out`,
    examples: [60],
  });

interface CouplingKeys {
  readonly warranty?: z.output<typeof warrantySchema>;
  readonly reserves?: readonly unknown[];
  readonly tariff?: { readonly peakPerMW?: number };
}

/** The first key of a store that ties its steps together, if it has one. */
export function couplingKey({ warranty, reserves, tariff }: CouplingKeys): string | undefined {
  if (warranty?.cyclesPerDay !== undefined) return "warranty.cyclesPerDay";
  if (warranty?.cyclesPerYear !== undefined) return "warranty.cyclesPerYear";
  if (tariff?.peakPerMW) return "tariff.peakPerMW";
  return reserves?.length ? "reserves" : undefined;
}
