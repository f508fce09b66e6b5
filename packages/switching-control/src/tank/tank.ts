// A tank's rule is, for each level, the regions of x in which it moves a level up or down. Between them it waits.
// No level charges where the level above it discharges, so every run of moves comes to an end.
import type { Fundamentals } from "@penstock/diffusion-fundamentals";
import { ConvergenceError } from "@penstock/numerics";
import type { Payoffs } from "../payoffs.js";
import { type Edge, OPEN_ABOVE, OPEN_BELOW, type Point, waitingSlope, waitingValue } from "./waiting.js";

export const CHARGE = 1;
export const DISCHARGE = -1;
export type Move = typeof CHARGE | typeof DISCHARGE;

/** Values that differ by less than this share are equal. */
export const ROUNDING = Number.EPSILON;
/** A round trip that loses more than this share of the money at stake pays no fee. */
const FEE_REACH = 1e-3;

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
}

/** A tank of the given slices that never acts. */
export function idleTank(setting: Omit<Tank, "slices" | "levels">, slices: readonly number[]): Tank {
  const { fundamentals, payoffs, money, fee } = setting;
  return { fundamentals, payoffs, slices, money, fee, levels: [[], ...slices.map(() => [])] };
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

/** The money made by one move from a level. */
function earned(tank: Tank, level: number, move: Move, x: number): number {
  const { payoffs, slices } = tank;
  if (move === CHARGE) return -payoffs.chargeCost(x, slices[level]);
  const slice = slices[level - 1];
  return netIncome(tank, payoffs.dischargeIncome(x, slice), payoffs.chargeCost(x, slice));
}

function earnedSlope({ payoffs, slices }: Tank, level: number, move: Move, x: number): number {
  if (move === CHARGE) return -payoffs.chargeCostSlope(x, slices[level]);
  return payoffs.dischargeIncomeSlope(x, slices[level - 1]);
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

/** The level at which a tank comes to rest if it follows its rule at x, and the wait that it is then in. */
export function restingPlace(tank: Tank, from: number, x: number): { level: number; wait: [low: Edge, high: Edge] } {
  for (let level = from; ; ) {
    const regions = tank.levels[level];
    const i = regionFrom(regions, x);
    if (i === regions.length || regions[i].low.point.x > x) return { level, wait: waitBefore(regions, i) };
    if ((level - from) * regions[i].move < 0) throw lostInRounding();
    level += regions[i].move;
  }
}

/** The money made in going from one level to another at x. */
export function earnedBetween(tank: Tank, from: number, to: number, x: number, perMove = earned): number {
  const move = to > from ? CHARGE : DISCHARGE;
  let sum = 0;
  for (let level = from; level !== to; level += move) sum += perMove(tank, level, move, x);
  return sum;
}

/** The value of making one move, or none, and following the rule from then on. */
export function valueAfter(tank: Tank, level: number, move: Move | 0, at: Point): number {
  const rest = restingPlace(tank, level + move, at.x);
  const money = earnedBetween(tank, level, level + move, at.x) + earnedBetween(tank, level + move, rest.level, at.x);
  return money + waitingValue(at, rest.wait[0], rest.wait[1]);
}

/** That value's slope, on the side of any kink where `beside` lies. */
export function slopeAfter(tank: Tank, level: number, move: Move, at: Point, beside: number): number {
  const rest = restingPlace(tank, level + move, beside);
  return earnedBetween(tank, level, rest.level, beside, earnedSlope) + waitingSlope(at, rest.wait[0], rest.wait[1]);
}
