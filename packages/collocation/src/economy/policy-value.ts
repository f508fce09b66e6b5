// What the computed policy really earns. The polynomial W misses its own equation between the nodes by a residual ρ,
// and that is collected in every period, so its level can be out by ρ / (1 − δ): enough to invent a gain from storage.
// The policy's value is W + e, where e = ρ + δ·E[e(S′)]. That is linear, and is solved here on a fine grid of levels.

import { clamp } from "@penstock/numerics";
import { Matrix, solve } from "ml-matrix";
import { sumSeries } from "../chebyshev/series.js";
import type { EconomyPoint } from "./result.js";
import type { Solution } from "./solution.js";

/** The grid has four cells for each node, within these limits. */
const FEWEST_CELLS = 96;
const MOST_CELLS = 400;

export interface PolicyValue {
  /** In rewards, with an empty store and before the weather is seen. */
  fromEmpty: number;
  /** The best choice in a state, with the value in utility of keeping to the policy from there. */
  at(stored: number, weather: number): EconomyPoint;
}

export function evaluatePolicy(solution: Solution): PolicyValue {
  const { period, expectedValue, fineWeather } = solution;
  const { storageCapacity, discountFactor, nodes } = period.economy;
  const cells = clamp(4 * nodes.storage, FEWEST_CELLS, MOST_CELLS);
  // The levels crowd towards the ends, as the nodes do.
  const levels = Array.from(
    { length: cells + 1 },
    (_, i) => storageCapacity * Math.sin((Math.PI * i) / (2 * cells)) ** 2,
  );
  const locate = (level: number): { cell: number; share: number } => {
    if (level === 0) return { cell: 0, share: 0 };
    const cell = Math.min(cells - 1, Math.floor((Math.asin(Math.sqrt(level / storageCapacity)) * 2 * cells) / Math.PI));
    return { cell, share: (level - levels[cell]) / (levels[cell + 1] - levels[cell]) };
  };

  const rows = levels.map(() => new Float64Array(levels.length));
  const residuals = levels.map((level, i) => {
    const claimed = sumSeries(expectedValue, [level]);
    rows[i][i] = 1;
    return fineWeather.weights.reduce((residual, weight, k) => {
      const { value, nextStored } = solution.choose(level, fineWeather.nodes[k]);
      const { cell, share } = locate(nextStored);
      rows[i][cell] -= discountFactor * weight * (1 - share);
      rows[i][cell + 1] -= discountFactor * weight * share;
      return residual + weight * (value - claimed);
    }, 0);
  });
  const errors = solve(new Matrix(rows), Matrix.columnVector(residuals)).getColumn(0);
  return {
    fromEmpty: sumSeries(expectedValue, [0]) + errors[0],
    at(stored, weather) {
      const point = solution.choose(stored, weather);
      const { cell, share } = locate(point.nextStored);
      const error = errors[cell] + share * (errors[cell + 1] - errors[cell]);
      return { ...point, value: period.lifetimeValue(point.value + discountFactor * error) };
    },
  };
}
