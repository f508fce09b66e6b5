// The first time at which a Brownian motion with drift θ has risen by d:
// P(τ ≤ t) = Φ(−(d − θt)/σ√t) + e^(2θd/σ²)·Φ(−(d + θt)/σ√t).
import { findRoot } from "@penstock/numerics";
import { logScaledParabolicCylinderD } from "@penstock/special-functions";
import type { Prosumers } from "./schema.js";

/** The median is sought between e to the minus and plus this many years. */
const LOG_LONGEST = 300;
/** From here on Mills' ratio is 1/z to the last digit. */
const FAR = 1e8;

/** How long it takes the price to reach the trigger. */
export interface WaitingTime {
  /** The chance that it ever does. Below 1 if the drift is negative. */
  chanceEver: number;
  /** The chance that it does within each of the scenario's `withinYears`. */
  chanceWithin: { years: number; chance: number }[];
  /** Null if `chanceEver` is a half or less. */
  medianYears: number | null;
  /** Null if the mean is infinite, as it is unless the drift is positive or there is no wait. */
  meanYears: number | null;
}

type Price = Prosumers["price"];

export function waitingTime({ price, withinYears }: Prosumers, trigger: number | null): WaitingTime {
  const within = (chanceBy: (years: number) => number): WaitingTime["chanceWithin"] =>
    [withinYears].flat().map((years) => ({ years, chance: chanceBy(years) }));
  if (trigger === null) return { chanceEver: 0, chanceWithin: within(() => 0), medianYears: null, meanYears: null };
  const rise = trigger - price.start;
  if (rise <= 0) return { chanceEver: 1, chanceWithin: within(() => 1), medianYears: 0, meanYears: 0 };

  const excess = (logYears: number): number => chanceOfRise(price, rise, Math.exp(logYears)) - 0.5;
  const mean = rise / price.driftPerYear;
  return {
    chanceEver: chanceEver(price, rise),
    chanceWithin: within((years) => (years > 0 ? chanceOfRise(price, rise, years) : 0)),
    medianYears: excess(LOG_LONGEST) > 0 ? Math.exp(findRoot(excess, -LOG_LONGEST, LOG_LONGEST, 1e-15)) : null,
    meanYears: mean > 0 && mean < Infinity ? mean : null,
  };
}

function chanceEver({ driftPerYear, volatility }: Price, rise: number): number {
  return Math.exp(Math.min(0, (2 * driftPerYear * rise) / volatility ** 2));
}

function chanceOfRise(price: Price, rise: number, years: number): number {
  const [moved, spread] = [price.driftPerYear * years, price.volatility * Math.sqrt(years)];
  const [direct, mirrored] = [(rise - moved) / spread, (rise + moved) / spread];
  // Under a positive drift the second term is a huge number times a tiny one. Mills' ratio joins their exponents.
  const returned = mirrored > 0 ? density(direct) * millsRatio(mirrored) : chanceEver(price, rise) * tail(mirrored);
  return Math.min(tail(direct) + returned, chanceEver(price, rise));
}

function density(z: number): number {
  return Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
}

/** Φ(−z) ÷ the density, for z ≥ 0. It equals e^(z²/4)·D₋₁(z). */
function millsRatio(z: number): number {
  return z > FAR ? 1 / z : Math.exp(logScaledParabolicCylinderD(-1, z).log);
}

/** Φ(−z). */
function tail(z: number): number {
  return z < 0 ? 1 - tail(-z) : density(z) * millsRatio(z);
}
