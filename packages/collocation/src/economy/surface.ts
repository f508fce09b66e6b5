// Tabulates the solution between the nodes, and measures there how far it is from meeting its own equations.

import { clamp } from "@penstock/numerics";
import { type ChebyshevAxis, combinations } from "../chebyshev/axis.js";
import { sumSeries } from "../chebyshev/series.js";
import type { PolicyValue } from "./policy-value.js";
import type { EconomyPoint, EconomyResult, ErrorSize } from "./result.js";
import type { Solution } from "./solution.js";
import { meanOver } from "./weather.js";

/** Even counts miss the middle of an axis, which is a node when the nodes are odd in number. */
const STORED_POINTS = 22;
const WEATHER_POINTS = 40;

export function tabulate(solution: Solution, policy: PolicyValue): EconomyResult["surface"] {
  const { period, valueFunction } = solution;
  const [storedAxis, weatherAxis] = valueFunction.axes;
  const states = combinations([evenly(storedAxis, STORED_POINTS), evenly(weatherAxis, WEATHER_POINTS)]);
  const points = states.map(([stored, weather]) => policy.at(stored, weather));
  const column = (read: (point: EconomyPoint) => number): Float64Array => Float64Array.from(points, read);
  return {
    stored: column((point) => point.stored),
    weather: column((point) => point.weather),
    value: column((point) => point.value),
    nextStored: column((point) => point.nextStored),
    fossil: column((point) => point.fossil),
    consumption: column((point) => point.consumption),
    bellmanResidual: column(({ stored, weather, consumption }) => {
      const gap = solution.choose(stored, weather).value - sumSeries(valueFunction, [stored, weather]);
      return (gap * period.unit) / (period.marginalUtility(consumption) * consumption);
    }),
    eulerError: column(eulerError(solution)),
  };
}

/** The Euler equation is u′(C) = δφ·E[u′(C′)] while the store is neither empty nor full. */
function eulerError({ period, store, fineWeather }: Solution): (point: EconomyPoint) => number {
  const { discountFactor, retention, storageCapacity } = period.economy;
  const known = new Map<number, number>();
  const wantedBeside = (nextStored: number): number => {
    const later = meanOver(fineWeather, (share) => {
      const available = period.available(nextStored, share);
      const other = available - store(available);
      return period.marginalUtility(other + period.bestFossil(other));
    });
    const wanted = period.demand(discountFactor * retention * later);
    known.set(nextStored, wanted);
    return wanted;
  };
  return ({ nextStored, consumption }) => {
    const wanted = known.get(nextStored) ?? wantedBeside(nextStored);
    return clamp(wanted - consumption, nextStored - storageCapacity, nextStored) / consumption;
  };
}

export function errorSize(errors: Float64Array): ErrorSize {
  const sizes = errors.map(Math.abs);
  return { max: Math.max(...sizes), mean: sizes.reduce((sum, size) => sum + size) / sizes.length };
}

function evenly({ low, high }: ChebyshevAxis, count: number): number[] {
  return low === high ? [low] : Array.from({ length: count }, (_, i) => low + (high - low) * (i / (count - 1)));
}
