import { checkSeries, parseOptions } from "@penstock/numerics";
import * as z from "zod";
import { perYear, sum } from "./per-year.js";
import { rainflow } from "./rainflow.js";

/** A swing of less than this share of the store is rounding, and no cycle. */
const LEAST_DEPTH = 1e-7;

/** How a store of any kind was run over some period. Money is in the currency of the prices. */
export interface StoreRun {
  /** Which run this is, in words, such as "perfect foresight". */
  basis: string;
  /** After operating costs. Any part that is in no step is spread evenly. */
  profit: number;
  /** Paid for the energy that was stored. */
  chargingCost: number;
  deliveredMWh: number;
  /** The level before the first step. */
  startMWh: number;
  /** The IANA zone of the calendar years. Default UTC. */
  zone?: string;
  steps: {
    readonly hours: ArrayLike<number>;
    /** In ms since 1970 UTC. Without it, no calendar years are given. */
    readonly startMs?: ArrayLike<number>;
    /** At the end of the step. */
    readonly levelMWh: ArrayLike<number>;
    /** What the step earned, before its operating cost. */
    readonly income: ArrayLike<number>;
    /** Wear, fuel or starts. For a store that ages it is taken as wear, which is no cash cost. */
    readonly operatingCost: ArrayLike<number>;
  };
}

/** A run's totals, for one year. */
export interface YearTotals {
  profit: number;
  /** What `profit` has paid for charging and operating. */
  runningCost: number;
  deliveredMWh: number;
  /** Σ count · depth. */
  cycles: number;
}

const total = z.number().min(-1e100).max(1e100);
const totalsSchema = z.object({
  basis: z.string(),
  profit: total,
  chargingCost: total,
  deliveredMWh: total.min(0),
  startMWh: total,
  zone: z.string().optional(),
});

export function checkRun(run: StoreRun): StoreRun {
  parseOptions(totalsSchema, run);
  const { hours, startMs, levelMWh, income, operatingCost } = run.steps ?? {};
  checkSeries({ hours, levelMWh, income, operatingCost, ...(startMs && { startMs }) });
  return run;
}

/** The same run in cash: the operating cost steered it, but is not paid. */
export function withoutWear(run: StoreRun): StoreRun {
  const { steps } = run;
  const operatingCost = new Float64Array(steps.hours.length);
  return { ...run, profit: run.profit + sum(steps.operatingCost), steps: { ...steps, operatingCost } };
}

/** Rainflow cycles in a year, with depth as a share of `energyMWh`. */
export type YearlyCycles = readonly { depth: number; count: number }[];

export function yearlyCycles({ startMWh, steps }: StoreRun, energyMWh: number): YearlyCycles {
  const levels = new Float64Array(steps.levelMWh.length + 1).fill(startMWh, 0, 1);
  levels.set(steps.levelMWh, 1);
  const periods = perYear(1, sum(steps.hours));
  return rainflow(levels)
    .map(({ range, count }) => ({ depth: range / energyMWh, count: count * periods }))
    .filter(({ depth }) => depth > LEAST_DEPTH);
}

/** Σ count · depth^exponent. */
export function fullCycles(cycles: YearlyCycles, exponent = 1): number {
  return sum(cycles.map(({ depth, count }) => count * depth ** exponent));
}

export function yearTotals({ profit, chargingCost, deliveredMWh, steps }: StoreRun, cycles: YearlyCycles): YearTotals {
  const hours = sum(steps.hours);
  return {
    profit: perYear(profit, hours),
    runningCost: perYear(chargingCost + sum(steps.operatingCost), hours),
    deliveredMWh: perYear(deliveredMWh, hours),
    cycles: fullCycles(cycles),
  };
}
