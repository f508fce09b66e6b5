import type { QuadratureRule } from "@penstock/numerics";
import { type ChebyshevSeries, sumSeries } from "../chebyshev/series.js";
import { bestStorage } from "./best-storage.js";
import type { Period } from "./period.js";
import type { EconomyPoint } from "./result.js";
import { fineWeather } from "./weather.js";

/** The policy that an expected value implies. Values here are in the rewards of the `Period`. */
export class Solution {
  /** The best level to store out of the available energy. */
  readonly store: (available: number) => number;
  readonly fineWeather: QuadratureRule;

  constructor(
    readonly period: Period,
    readonly valueFunction: ChebyshevSeries,
    readonly expectedValue: ChebyshevSeries,
  ) {
    this.store = bestStorage(period, expectedValue);
    this.fineWeather = fineWeather(period.economy);
  }

  /** The best choice in a state. Its value is the right side of the Bellman equation. */
  choose(stored: number, weather: number): EconomyPoint {
    const { period } = this;
    const available = period.available(stored, weather);
    const nextStored = this.store(available);
    const fossil = period.bestFossil(available - nextStored);
    const consumption = available - nextStored + fossil;
    const later = period.economy.discountFactor * sumSeries(this.expectedValue, [nextStored]);
    return { stored, weather, value: period.reward(consumption, fossil) + later, nextStored, fossil, consumption };
  }
}
