import { InputError } from "@penstock/numerics";
import { CHARGE, DISCHARGE, type Move, mayDischarge, netIncome, type Tank, waitBefore } from "./tank.js";
import { type Point, waitingValue } from "./waiting.js";

/** Nodes times levels. The table then takes 200 MB. */
const MOST_CELLS = 8e6;

/** A tank's payoffs, rule and value at the nodes of a grid, in a row for each slice or level. */
export interface Table {
  readonly x: readonly number[];
  readonly points: readonly Point[];
  readonly cost: number[][];
  /** −∞ where the slice may not be discharged. */
  readonly income: number[][];
  /** 0 where the level waits. */
  readonly moves: (Move | 0)[][];
  readonly values: number[][];
}

export function tabulate(tank: Tank, points: readonly Point[]): Table {
  const { payoffs, slices, levels } = tank;
  if (points.length * levels.length > MOST_CELLS) {
    throw new InputError(
      `One tank of ${slices.length} slices with ${payoffs.kinks.length} kinks is too large; use fewer of either.`,
    );
  }
  const x = points.map((point) => point.x);
  const cost = slices.map((slice) => x.map((node) => payoffs.chargeCost(node, slice)));
  const income = cost.map((row, i) =>
    x.map((node, k) => {
      const money = payoffs.dischargeIncome(node, slices[i]);
      return mayDischarge(money, row[k]) ? netIncome(tank, money, row[k]) : -Infinity;
    }),
  );
  const table: Table = {
    x,
    points,
    cost,
    income,
    moves: levels.map(() => x.map(() => 0)),
    values: levels.map(() => x.slice()),
  };
  return table;
}

/** The value at node k of one move and the rule thereafter; −∞ if that move is barred, or would be undone at once. */
export function valueOfMove(table: Table, level: number, move: Move, k: number): number {
  const next = level + move;
  if (next < 0 || next === table.values.length || table.moves[next][k] === -move) return -Infinity;
  return table.values[next][k] + (move === CHARGE ? -table.cost[level][k] : table.income[next][k]);
}

/** Copies the tank's rule and value into the table. */
export function fillTable(tank: Tank, table: Table): void {
  const top = tank.levels.length - 1;
  for (let level = 0; level <= top; level++) fillWaits(tank, table, level);
  for (let level = top - 1; level >= 0; level--) fillMoves(table, level, CHARGE);
  for (let level = 1; level <= top; level++) fillMoves(table, level, DISCHARGE);
}

/** The same for one level, whose neighbours are up to date. */
export function fillLevel(tank: Tank, table: Table, level: number): void {
  fillWaits(tank, table, level);
  fillMoves(table, level, CHARGE);
  fillMoves(table, level, DISCHARGE);
}

function fillWaits(tank: Tank, { x, points, moves, values }: Table, level: number): void {
  const regions = tank.levels[level];
  for (let i = 0, k = 0; i <= regions.length; i++) {
    const [low, high] = waitBefore(regions, i);
    for (; k < x.length && x[k] < high.point.x; k++) {
      moves[level][k] = 0;
      values[level][k] = waitingValue(points[k], low, high);
    }
    for (; k < x.length && x[k] <= regions[i].high.point.x; k++) moves[level][k] = regions[i].move;
  }
}

function fillMoves(table: Table, level: number, move: Move): void {
  const moves = table.moves[level];
  const values = table.values[level];
  for (let k = 0; k < moves.length; k++) if (moves[k] === move) values[k] = valueOfMove(table, level, move, k);
}
