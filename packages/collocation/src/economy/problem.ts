import { parseOptions } from "@penstock/numerics";
import type { BellmanProblem } from "../bellman/problem.js";
import { bestStorage } from "./best-storage.js";
import { Period } from "./period.js";
import { type EconomyOptions, economySchema } from "./schema.js";
import { weatherAxis } from "./weather.js";

/**
 * The economy as a problem for `solveBellman`. Its state is [stored, weather] and its control [nextStored, fossil].
 * Its reward is a period's welfare less that of mean weather without storage, divided by u′(C)·C in such a period.
 */
export function economyProblem(options: EconomyOptions = {}): BellmanProblem {
  return problemOf(new Period(parseOptions(economySchema, options)));
}

export function problemOf(period: Period): BellmanProblem {
  const { storageCapacity, discountFactor, fossil, nodes } = period.economy;
  return {
    states: [{ low: 0, high: storageCapacity, nodes: storageCapacity > 0 ? nodes.storage : 1 }],
    observedShocks: [weatherAxis(period.economy)],
    discountFactor,
    controlBounds: () => [
      [0, storageCapacity],
      [fossil.min, fossil.max],
    ],
    reward: (state, control) =>
      period.reward(period.available(state[0], state[1]) - control[0] + control[1], control[1]),
    transition: (_, control) => [control[0]],
    maximizer(expectedValue) {
      const store = bestStorage(period, expectedValue);
      return (state) => {
        const available = period.available(state[0], state[1]);
        const nextStored = store(available);
        return [nextStored, period.bestFossil(available - nextStored)];
      };
    },
  };
}
