// What a tank earns by following its rule from a level at x: a run of moves, and then a wait.
import {
  CHARGE,
  DISCHARGE,
  FEE_REACH,
  lostInRounding,
  type Move,
  netIncome,
  regionFrom,
  type Tank,
  waitBefore,
} from "./tank.js";
import { type Edge, type Point, waitingSlope, waitingValue } from "./waiting.js";

/** A run of at most this many moves is added up one by one. */
const SHORT_RUN = 4;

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

/** The level at which a tank comes to rest if it follows its rule at x, and the wait that it is then in. */
export function restingPlace(tank: Tank, from: number, x: number): { level: number; wait: [low: Edge, high: Edge] } {
  for (let level = from; ; ) {
    const regions = tank.levels[level];
    const i = regionFrom(regions, x);
    if (i === regions.length || regions[i].low.point.x > x) return { level, wait: waitBefore(regions, i) };
    if ((level - from) * regions[i].move < 0) throw lostInRounding();
    level += regions[i].move * tank.blocks.stride(level, regions[i].move, x);
  }
}

/** The money made in going from one level to another at x. */
export function earnedBetween(tank: Tank, from: number, to: number, x: number, perMove = earned): number {
  const move = to > from ? CHARGE : DISCHARGE;
  const count = Math.abs(to - from);
  if (tank.isLinear && count > SHORT_RUN) {
    const fee = move === DISCHARGE && perMove === earned ? feeCurvature(tank, to, from - 1, x) : 0;
    if (fee !== undefined)
      return count * ((perMove(tank, from, move, x) + perMove(tank, to - move, move, x)) / 2 + fee);
    const middle = from + move * (count >> 1);
    return earnedBetween(tank, from, middle, x) + earnedBetween(tank, middle, to, x);
  }
  let sum = 0;
  for (let level = from; level !== to; level += move) sum += perMove(tank, level, move, x);
  return sum;
}

/**
 * How far the mean fee on the slices from `first` to `last` lies below the mean of those two's. The fee is a parabola
 * in the slice on each side of a lossless trip, and zero further off. Undefined if the slices span more than one piece.
 */
function feeCurvature(
  { payoffs, slices, money, fee }: Tank,
  first: number,
  last: number,
  x: number,
): number | undefined {
  const lossOf = (slice: number): number =>
    (payoffs.chargeCost(x, slice) - payoffs.dischargeIncome(x, slice)) / (FEE_REACH * money);
  const [a, b] = [lossOf(slices[first]), lossOf(slices[last])];
  const [least, most] = [Math.min(a, b), Math.max(a, b)];
  if (least >= 1 || most <= -1) return 0;
  if (least < -1 || most > 1 || (least < 0 && most > 0)) return undefined;
  return (fee * (b - a) ** 2 * (last - first - 1)) / (6 * (last - first));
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
