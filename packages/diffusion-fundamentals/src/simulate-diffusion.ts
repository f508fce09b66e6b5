import { InputError, parseOptions } from "@penstock/numerics";
import { randomNormal } from "d3-random";
import * as z from "zod";
import { checkInside } from "./fundamentals.js";
import {
  domainOf,
  type Process,
  type ProcessOptions,
  positiveSchema,
  processSchema,
  seedSchema,
  signedSchema,
  usualStart,
} from "./process.js";
import { seededSource } from "./random.js";

const MOST_STEPS = 50_000_000;

const optionsSchema = z.strictObject({
  process: processSchema,
  stepCount: z.int().min(1).max(MOST_STEPS),
  stepHours: positiveSchema.default(1),
  start: signedSchema.optional(),
  seed: seedSchema,
});

/** The options of `simulateDiffusion`. */
export interface DiffusionSimulationOptions {
  readonly process: ProcessOptions;
  /** The number of samples, the start included. At most 50 million. */
  readonly stepCount: number;
  /** The time between samples, in hours. Default 1. */
  readonly stepHours?: number;
  /** The first sample. By default the mean, or 0 for an arithmetic Brownian motion and 1 for a geometric one. */
  readonly start?: number;
  /** A whole number; the same seed gives the same path. Default 1. */
  readonly seed?: number;
}

/** A path drawn from the process's own transition law, so that it is exact for steps of any length. */
export function simulateDiffusion(options: DiffusionSimulationOptions): { hours: Float64Array; x: Float64Array } {
  const { process, stepCount, stepHours, seed, start = usualStart(process) } = parseOptions(optionsSchema, options);
  const domain = domainOf(process);
  checkInside("start", start, domain);
  const normal = randomNormal.source(seededSource(seed))();
  const advance = transition(process, stepHours);
  const x = new Float64Array(stepCount);
  x[0] = start;
  for (let t = 1; t < stepCount; t++) x[t] = advance(x[t - 1], normal());
  const last = x[stepCount - 1];
  if (!(last > domain[0] && last < domain[1])) {
    throw new InputError(
      "The path leaves the range of floating-point numbers; lower stepCount, the drift or the volatility.",
    );
  }
  return { hours: new Float64Array(stepCount).fill(stepHours), x };
}

/** The next sample, from this one and a standard normal number. */
function transition(process: Process, hours: number): (x: number, shock: number) => number {
  if (process.kind === "ou") {
    const { speedPerHour, mean, volatility } = process;
    const kept = Math.exp(-speedPerHour * hours);
    const spread = volatility * Math.sqrt(-Math.expm1(-2 * speedPerHour * hours) / (2 * speedPerHour));
    return (x, shock) => mean + kept * (x - mean) + spread * shock;
  }
  const spread = process.volatility * Math.sqrt(hours);
  const move = process.driftPerHour * hours;
  if (process.kind === "brownian") return (x, shock) => x + move + spread * shock;
  return (x, shock) => x * Math.exp(move + spread * (shock - spread / 2));
}
