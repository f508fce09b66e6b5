import type { ChebyshevSeries } from "../chebyshev/series.js";

/** A solved economy. Energies are in the scenario's unit, and values in utility. */
export interface EconomyResult {
  /** Steps of the collocation solver. */
  iterations: number;
  /** The iterations that were Newton steps. The rest fell back on function iteration. */
  newtonSteps: number;
  /** One for each state in `evaluateAt`. */
  points: EconomyPoint[];
  longRun: EconomyLongRun;
  welfare: EconomyWelfare;
  /** The sizes of the errors in `surface`. */
  bellmanResidual: ErrorSize;
  eulerError: ErrorSize;
  /** The collocation polynomial over [stored, weather]. The values in `points` and `surface` are more accurate. */
  valueFunction: ChebyshevSeries;
  /** The least-squares rule for next period's stored energy, over [stored, weather]. It may overstep the bounds. */
  policyRule: ChebyshevSeries & {
    /** Its largest distance from the best level in `surface`, once it is held within the bounds. */
    largestError: number;
  };
  /** Evenly spaced states, which lie away from the nodes, with the weather varying fastest. */
  surface: Record<keyof EconomyPoint | "bellmanResidual" | "eulerError", Float64Array>;
  steps: EconomySteps;
  warnings: string[];
}

/** The best choice in one state. */
export interface EconomyPoint {
  stored: number;
  weather: number;
  /** The expected discounted welfare of keeping to the computed policy from here. */
  value: number;
  nextStored: number;
  fossil: number;
  consumption: number;
}

/**
 * Absolute errors, as shares of a period's consumption. A Bellman residual is the gap between the two sides of that
 * equation, divided by u′(C)·C. An Euler error is the change in consumption that would meet the Euler equation, as far
 * as the store's bounds allow.
 */
export interface ErrorSize {
  max: number;
  mean: number;
}

/** Means over the last three quarters of every path. */
export interface EconomyLongRun {
  meanStored: number;
  meanFossil: number;
  meanConsumption: number;
  /** Of each mean, from the scatter of the independent paths. */
  standardErrors: { stored: number; fossil: number; consumption: number };
  /** The shares of periods that end with the store empty, and full. */
  shareEmpty: number;
  shareFull: number;
}

/** Expected values before the first weather is seen, with an empty store. */
export interface EconomyWelfare {
  withStorage: number;
  withoutStorage: number;
  gain: number;
  /** The share by which consumption without storage must grow, for ever, to gain as much. Null if no growth would. */
  consumptionEquivalent: number | null;
}

/**
 * Each period across the paths: the mean, its standard error, and the 5th (`Low`) and 95th (`High`) percentiles.
 * `Sample` is the first path. Stored energy is at the end of the period.
 */
export type EconomySteps = Record<
  "period" | `${"stored" | "fossil" | "consumption"}${"Mean" | "StandardError" | "Low" | "High" | "Sample"}`,
  Float64Array
>;
