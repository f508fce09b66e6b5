import { InputError } from "@penstock/numerics";

import { type SliceRule, storeValue } from "./rule.js";
import { idleStore, type RuleOptions } from "./solve-rule.js";
import { evaluateRule } from "./tank/evaluate-rule.js";
import { CHARGE, DISCHARGE, mayDischarge } from "./tank/tank.js";
import { type Edge, OPEN_ABOVE, OPEN_BELOW, pointAt } from "./tank/waiting.js";

/**
 * What a given rule earns, optimal or not: fill slice i at or below its `chargeBelow`, and empty it at or above its
 * `dischargeAbove`. A null threshold means never. There must be one entry for each slice.
 *
 * @returns The expected discounted profit from x and a level, by default empty.
 */
export function evaluateThresholds(
  options: RuleOptions,
  thresholds: readonly Pick<SliceRule, "chargeBelow" | "dischargeAbove">[],
): (x: number, level?: number) => number {
  const { tanks } = idleStore(options);
  const count = tanks.length * tanks[0].slices.length;
  if (thresholds?.length !== count) {
    throw new InputError(
      `thresholds must have an entry for each of the ${count} slices, but has ${thresholds?.length}.`,
    );
  }
  for (const tank of tanks) {
    const edge = (x: number): Edge => ({ point: pointAt(tank.fundamentals, x), value: 0 });
    tank.slices.forEach((slice, level) => {
      const { chargeBelow: a, dischargeAbove: b } = thresholds[slice] ?? {};
      const lowestDischarge = Math.min(b ?? Infinity, tank.levels[level][0]?.low.point.x ?? Infinity);
      if (a !== null && !(a < lowestDischarge)) {
        throw new InputError(
          `thresholds[${slice}].chargeBelow must be below where that slice and the one under it discharge (${lowestDischarge}), but is ${a}.`,
        );
      }
      if (a !== null) tank.levels[level].unshift({ move: CHARGE, low: OPEN_BELOW, high: edge(a) });
      if (b === null) return;
      tank.levels[level + 1].push({ move: DISCHARGE, low: edge(b), high: OPEN_ABOVE });
      if (mayDischarge(tank.payoffs.dischargeIncome(b, slice), tank.payoffs.chargeCost(b, slice))) return;
      throw new InputError(
        `thresholds[${slice}].dischargeAbove is ${b}, where discharging earns more than refilling costs; raise it.`,
      );
    });
    evaluateRule(tank);
  }
  return storeValue(tanks);
}
