// A tank's rule is, for each level, the regions of x in which it moves a level up or down. Between them it waits.
// No level charges where the level above it discharges, so every run of moves comes to an end.
import type { Fundamentals } from "@penstock/diffusion-fundamentals";
import { ConvergenceError } from "@penstock/numerics";
import { isLinearInSlice, type Payoffs } from "../payoffs.js";
import { LevelBlocks } from "./level-blocks.js";
import { type Edge, OPEN_ABOVE, OPEN_BELOW } from "./waiting.js";

export const CHARGE = 1;
export const DISCHARGE = -1;
export type Move = typeof CHARGE | typeof DISCHARGE;

/** Values that differ by less than this share are equal. */
export const ROUNDING = Number.EPSILON;
/** A round trip that loses more than this share of the money at stake pays no fee. */
export const FEE_REACH = 1e-3;

export interface Stretch {
  readonly move: Move;
  low: Edge;
  high: Edge;
}

export interface Tank {
  readonly fundamentals: Fundamentals;
  readonly payoffs: Required<Payoffs>;
  /** The slice between each level and the next. */
  readonly slices: readonly number[];
  /** The size of the payoffs that matter, against which errors are measured. */
  readonly money: number;
  /**
   * Where a round trip loses nothing, the best rule cycles infinitely often at one point. A tiny fee on such trips
   * keeps that to a narrow band.
   */
  readonly fee: number;
  /** For each level from empty to full, its regions in rising order. */
  readonly levels: Stretch[][];
  readonly blocks: LevelBlocks;
  /** The payoffs are linear in the slice, and the slices evenly spaced, so that a run of moves is an arithmetic series. */
  readonly isLinear: boolean;
}

/** A tank of the given slices that never acts. */
export function idleTank(
  setting: Pick<Tank, "fundamentals" | "payoffs" | "money" | "fee">,
  slices: readonly number[],
): Tank {
  const { fundamentals, payoffs, money, fee } = setting;
  const levels = [[], ...slices.map(() => [])];
  const isLinear = isLinearInSlice(payoffs);
  return { fundamentals, payoffs, slices, money, fee, levels, blocks: new LevelBlocks(levels), isLinear };
}

export function setRegions(tank: Tank, level: number, regions: Stretch[]): void {
  tank.levels[level] = regions;
  tank.blocks.forget(level);
}

/** What discharging a slice earns after the fee. */
export function netIncome({ money, fee }: Tank, income: number, cost: number): number {
  const nearness = 1 - Math.abs(cost - income) / (FEE_REACH * money);
  return nearness > 0 ? income - fee * nearness * nearness : income;
}

/** Whether a slice may be discharged. An income above the cost, by more than rounding, would pay without limit. */
export function mayDischarge(income: number, cost: number): boolean {
  return income <= cost + 4 * Number.EPSILON * Math.abs(cost);
}

/** The index of the first region that ends at or above x. */
export function regionFrom(regions: readonly Stretch[], x: number): number {
  let i = 0;
  while (i < regions.length && regions[i].high.point.x < x) i++;
  return i;
}

/** The ends of the wait just below region `i`. */
export function waitBefore(regions: readonly Stretch[], i: number): [low: Edge, high: Edge] {
  return [i > 0 ? regions[i - 1].high : OPEN_BELOW, i < regions.length ? regions[i].low : OPEN_ABOVE];
}

export function lostInRounding(): ConvergenceError {
  return new ConvergenceError(
    "The best rule cycles too quickly for its discounting to be told from rounding. Raise the discount rate, lower the efficiency, or make the price's ramps less steep.",
  );
}
