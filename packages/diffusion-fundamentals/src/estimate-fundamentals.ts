import { parseOptions } from "@penstock/numerics";
import * as z from "zod";
import { fitHittingTimes } from "./data/hitting-times.js";
import { fitLocalDrift } from "./data/local-drift.js";
import { findMoves } from "./data/moves.js";
import { equationOf } from "./data/shape.js";
import { countVisits } from "./data/visits.js";
import { warnOfLevel } from "./data/warnings.js";
import { fitMoves, fitSchema, type OrnsteinUhlenbeckFitOptions } from "./fit-ornstein-uhlenbeck.js";
import type { Fundamentals } from "./fundamentals.js";
import { positiveSchema, REAL_LINE } from "./process.js";
import type { DiffusionSeries } from "./series.js";
import { solveEquation } from "./solve-fundamentals.js";

/** How φ and ψ are learned from data. */
export const estimatorSchema = z
  .enum(["local-drift", "hitting-times"])
  .default("local-drift")
  .describe(
    "How the process is learned: local-drift (from its moves) or hitting-times (from its passages between levels)",
  );

const optionsSchema = fitSchema.extend({ estimator: estimatorSchema, discountPerHour: positiveSchema });

/** The options of `estimateFundamentals`. */
export interface EstimateFundamentalsOptions extends OrnsteinUhlenbeckFitOptions {
  /**
   * `local-drift`, the default, estimates the drift and the volatility at each level from the series' moves.
   * `hitting-times` fits the discounts measured between levels, as O'Brien and Johnson propose.
   */
  readonly estimator?: "local-drift" | "hitting-times";
  /** The discount rate r, per hour. */
  readonly discountPerHour: number;
}

/** φ and ψ learned from data. `range` is where the data lie; beyond it the process is taken to revert linearly. */
export interface EstimatedFundamentals extends Fundamentals {
  /** The hours over which moves were measured. */
  readonly lagHours: number;
  readonly warnings: string[];
  /** The number of separate trips that the series made from its median out to a level. */
  visits(level: number): number;
  /** A warning for the lowest of these levels and one for the highest, if the series seldom went there. */
  warnIfSeldomVisited(levels: readonly number[]): string[];
}

/**
 * φ and ψ from a series alone, with no form assumed for the process.
 *
 * @throws InputError if there is too little data. Data that are only thin give `warnings`.
 */
export function estimateFundamentals(
  options: EstimateFundamentalsOptions,
  series: DiffusionSeries,
): EstimatedFundamentals {
  const { estimator, discountPerHour, lagHours } = parseOptions(optionsSchema, options);
  const moves = findMoves(series, lagHours);
  const { path, spread } = moves;
  const { process, warnings } = fitMoves(moves);
  const shape =
    estimator === "local-drift"
      ? fitLocalDrift(moves, process)
      : fitHittingTimes(path, spread, process, discountPerHour);
  const visits = countVisits(path, spread.median);
  return {
    ...solveEquation(equationOf(shape, discountPerHour), REAL_LINE, spread.range),
    lagHours: moves.lagHours,
    warnings,
    visits,
    warnIfSeldomVisited(levels) {
      const sorted = levels.filter(Number.isFinite).sort((a, b) => a - b);
      const outermost = new Set([...sorted.slice(0, 1), ...sorted.slice(-1)]);
      return [...outermost].flatMap((level) => warnOfLevel(level, visits(level)));
    },
  };
}
