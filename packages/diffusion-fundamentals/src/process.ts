import * as z from "zod";
import type { Interval } from "./fundamentals.js";

// Far beyond real use, yet close enough to 1 that no formula overflows.
const SMALLEST = 1e-12;
const LARGEST = 1e12;

export const positiveSchema = z.number().positive({ abort: true }).min(SMALLEST).max(LARGEST);
export const signedSchema = z.number().min(-LARGEST).max(LARGEST);
export const seedSchema = z
  .int()
  .min(0)
  .max(2 ** 32 - 1)
  .default(1);

/** dX = speedPerHour · (mean − X) dt + volatility · dW. The defaults are O'Brien and Johnson's excess demand, in MW. */
export const ornsteinUhlenbeckSchema = z.strictObject({
  kind: z.literal("ou").default("ou").describe("An Ornstein–Uhlenbeck process, which reverts to its mean"),
  speedPerHour: positiveSchema.default(0.003).describe("Speed of reversion to the mean, per hour"),
  mean: signedSchema.default(5000).describe("Long-run mean, in MW"),
  volatility: positiveSchema.default(900).describe("Volatility, in MW per √hour"),
});

const brownianSchema = z.strictObject({
  kind: z.literal("brownian").describe("An arithmetic Brownian motion"),
  driftPerHour: signedSchema.default(0).describe("Drift, in MW per hour"),
  volatility: positiveSchema.describe("Volatility, in MW per √hour"),
});

const geometricSchema = z.strictObject({
  kind: z.literal("geometric").describe("A geometric Brownian motion, which stays positive"),
  driftPerHour: signedSchema.default(0).describe("Drift as a share of the level, per hour"),
  volatility: positiveSchema.describe("Volatility as a share of the level, per √hour"),
});

/** A process whose fundamental solutions and transition law are known exactly. */
export const processSchema = z.discriminatedUnion("kind", [ornsteinUhlenbeckSchema, brownianSchema, geometricSchema]);

/** An Ornstein–Uhlenbeck process, or an arithmetic or geometric Brownian motion. */
export type ProcessOptions = z.input<typeof processSchema>;
/** Such a process with every default filled in. */
export type Process = z.output<typeof processSchema>;
/** An Ornstein–Uhlenbeck process as a caller states it. */
export type OrnsteinUhlenbeckOptions = z.input<typeof ornsteinUhlenbeckSchema>;
/** An Ornstein–Uhlenbeck process with all of its parameters. */
export type OrnsteinUhlenbeck = z.output<typeof ornsteinUhlenbeckSchema>;

export const REAL_LINE: Interval = [-Infinity, Infinity];

export function domainOf(process: Process): Interval {
  return process.kind === "geometric" ? [0, Infinity] : REAL_LINE;
}

export function usualStart(process: Process): number {
  if (process.kind === "ou") return process.mean;
  return process.kind === "geometric" ? 1 : 0;
}
