// The keys that tie a plan's steps together. `tariff.peakPerMW` is the third.
import { seriesSchema } from "@penstock/market-data";
import { defaultKey, numberIn, optionalKey } from "@penstock/numerics";
import * as z from "zod/mini";
import { amount } from "../amounts.js";

export const warrantySchema = z
  .strictObject({
    cyclesPerDay: optionalKey(amount, "Most cycles in a calendar day; a part day has them all"),
    cyclesPerYear: optionalKey(amount, "Most cycles in a calendar year; a part year has its share"),
  })
  .check(
    z.meta({
      description: "Caps on cycling. A cycle is energyMWh less minMWh, taken from the store",
      examples: [{ cyclesPerDay: 1.5, cyclesPerYear: 365 }],
    }),
  );

const TIME_OF_DAY = 'must be a time of day such as "23:00"';
const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-9;

const reserveSchema = z
  .strictObject({
    name: z.string().check(z.trim(), z.minLength(1), z.describe("What results call it")),
    direction: z
      .enum(["up", "down", "both"])
      .check(z.describe("up stands ready to deliver more, and down to draw more")),
    price: seriesSchema("reservePrice", "What a MW held earns"),
    pricePer: defaultKey(z.enum(["hour", "block"]), "hour", "Whether the price is for an hour or a whole block"),
    blockHours: optionalKey(
      numberIn(1 / 60, 8784).check(
        z.refine((hours) => isWhole(24 / hours) || isWhole(hours / 24), "must divide a day, or be whole days"),
      ),
      "The amount is constant over blocks of this length; a step if left out",
    ),
    blockStart: defaultKey(
      z.string({ error: TIME_OF_DAY }).check(z.regex(/^([01]?\d|2[0-3]):[0-5]\d$/, TIME_OF_DAY)),
      "00:00",
      "When one of the blocks starts, on the market's clock; weeks start on Monday",
    ),
    sustainHours: defaultKey(numberIn(0, 8784), 0, "How long the level must be able to sustain a full call"),
    calledShare: defaultKey(numberIn(0, 1), 0, "The mean share of the amount that is called, each way"),
    maxMW: optionalKey(amount, "Most that may be held, MW"),
  })
  .check(
    z.refine(({ pricePer, blockHours }) => pricePer === "hour" || blockHours !== undefined, {
      path: ["blockHours"],
      error: "must be given with pricePer: block",
    }),
  );

export const reservesSchema = z.array(reserveSchema).check(
  z.superRefine((reserves, context) => {
    reserves.forEach(({ name }, k) => {
      if (reserves.findIndex((other) => other.name === name) === k) return;
      context.addIssue({ code: "custom", path: [k, "name"], message: "must differ from the other reserves' names" });
    });
  }),
  z.meta({
    description: "Markets that pay the store to stand ready",
    examples: [[{ name: "FCR", direction: "both", price: 12, blockHours: 4, sustainHours: 0.25 }]],
  }),
);

export const DEFAULT_SECONDS = 300;

export const timeLimitSchema = z.number().check(
  z.positive(),
  z.meta({
    description: `With a warranty, a peak charge or reserves: when to settle for the best plan so far; ${DEFAULT_SECONDS} if left out`,
    examples: [60],
  }),
);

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
