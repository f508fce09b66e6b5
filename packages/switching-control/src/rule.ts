import { clamp, InputError } from "@penstock/numerics";
import { valueAfter } from "./tank/moves.js";
import type { Evidence } from "./tank/solve-tank.js";
import { CHARGE, DISCHARGE, type Move, regionFrom, type Stretch, type Tank, waitBefore } from "./tank/tank.js";
import { type Edge, isOpen, type Point, pointAt, waitingTerms } from "./tank/waiting.js";

/** A closed interval of x, with null for an open end. Both ends are equal where a store acts at one point only. */
export type Region = readonly [low: number | null, high: number | null];

/** When to fill and empty one slice. In one tank, this holds while it is the next slice to fill or to empty. */
export interface SliceRule {
  /** The top of the lowest charge region, the paper's a. Null if there is no such region, or it has no top. */
  readonly chargeBelow: number | null;
  /** The bottom of the highest discharge region, the paper's b. Null if there is none, or it has no bottom. */
  readonly dischargeAbove: number | null;
  /** In rising order. Empty if the slice is never worth filling. */
  readonly chargeRegions: readonly Region[];
  readonly dischargeRegions: readonly Region[];
}

/** An optimal rule and its value. A level is the number of full slices, from 0 to all, counted from the bottom. */
export interface SwitchingRule {
  /** From the bottom slice up. */
  readonly slices: readonly SliceRule[];
  /**
   * The variational inequality's residual: the most that departing from the rule gains at any level and checked x, as
   * a share of the value there plus the size of a slice's payoffs.
   */
  readonly residual: number;
  /** Rounds of policy iteration; for independent slices, the most that one took. */
  readonly iterations: number;
  /** The expected discounted profit from x and a level, the paper's w(x, zᵢ). The default level is empty. */
  valueAt(x: number, level?: number): number;
  /**
   * The paper's Aᵢ and Bᵢ: while the level waits, its value is A φ(x) + B ψ(x), with φ and ψ scaled to equal 1 at `x`.
   * If the level has several waits, this is the one that holds `x`, or else the nearest.
   */
  coefficientsAt(x: number, level?: number): { A: number; B: number };
}

/** The rule of a store made of solved tanks. */
export function describeRule({ tanks, residual, iterations }: Evidence & { tanks: readonly Tank[] }): SwitchingRule {
  return {
    slices: tanks.flatMap(({ levels }) => levels.slice(1).map((above, i) => sliceRule(levels[i], above))),
    residual,
    iterations,
    valueAt: storeValue(tanks),
    coefficientsAt(x, level = 0) {
      const [A, B] = [0, 1].map((term) =>
        sumOverTanks(tanks, x, level, (tank, own, at) => waitingTerms(at, ...nearestWait(tank.levels[own], x))[term]),
      );
      if (Number.isFinite(A + B)) return { A, B };
      throw new InputError(`The coefficients overflow at x = ${x}; choose an x at which level ${level} waits.`);
    },
  };
}

export function storeValue(tanks: readonly Tank[]): SwitchingRule["valueAt"] {
  return (x, level = 0) => sumOverTanks(tanks, x, level, (tank, own, at) => valueAfter(tank, own, 0, at));
}

/** Adds up a quantity over tanks of equal height, when the lowest `level` slices of the store are full. */
function sumOverTanks(
  tanks: readonly Tank[],
  x: number,
  level: number,
  part: (tank: Tank, level: number, at: Point) => number,
): number {
  const height = tanks[0].slices.length;
  if (!(Number.isInteger(level) && level >= 0 && level <= height * tanks.length)) {
    throw new InputError(`level must be a whole number from 0 to ${height * tanks.length}, but is ${level}.`);
  }
  const at = pointAt(tanks[0].fundamentals, x);
  return tanks.reduce((sum, tank) => sum + part(tank, clamp(level - tank.slices[0], 0, height), at), 0);
}

function sliceRule(below: readonly Stretch[], above: readonly Stretch[]): SliceRule {
  const end = (edge: Edge): number | null => (isOpen(edge) ? null : edge.point.x);
  const regionsOf = (level: readonly Stretch[], move: Move): Region[] =>
    level.filter((region) => region.move === move).map(({ low, high }) => [end(low), end(high)]);
  const chargeRegions = regionsOf(below, CHARGE);
  const dischargeRegions = regionsOf(above, DISCHARGE);
  return {
    chargeBelow: chargeRegions.at(0)?.[1] ?? null,
    dischargeAbove: dischargeRegions.at(-1)?.[0] ?? null,
    chargeRegions,
    dischargeRegions,
  };
}

function nearestWait(regions: readonly Stretch[], x: number): [low: Edge, high: Edge] {
  const i = regionFrom(regions, x);
  if (i === regions.length) return waitBefore(regions, i);
  const { low, high } = regions[i];
  if (isOpen(low) && isOpen(high)) return [low, high];
  return waitBefore(regions, x - low.point.x <= high.point.x - x ? i : i + 1);
}
