import { clamp } from "@penstock/numerics";
import { fitChebyshev } from "../chebyshev/fit.js";
import { sumSeries } from "../chebyshev/series.js";
import type { EconomyResult } from "./result.js";
import type { Solution } from "./solution.js";

/** Next period's stored energy in a state. */
export type StorageRule = (stored: number, weather: number) => number;

/** Fits the storage policy by least squares. `follow` holds the polynomial within the bounds. */
export function fitPolicyRule(
  { period, valueFunction, store }: Solution,
  surface: EconomyResult["surface"],
): { policyRule: EconomyResult["policyRule"]; follow: StorageRule } {
  const series = fitChebyshev(valueFunction.axes, ([stored, weather]) => store(period.available(stored, weather)), {
    samplesPerNode: 2,
  });
  const { storageCapacity, fossil } = period.economy;
  // No best policy consumes less than it would with no weather and an empty store.
  const spareFossil = fossil.max - period.bestFossil(0);
  const follow: StorageRule = (stored, weather) => {
    const most = Math.min(storageCapacity, period.available(stored, weather) + spareFossil);
    return clamp(sumSeries(series, [stored, weather]), 0, most);
  };
  const errors = surface.nextStored.map((best, i) => Math.abs(follow(surface.stored[i], surface.weather[i]) - best));
  return { policyRule: { ...series, largestError: Math.max(...errors) }, follow };
}
