// The variational inequality: at every level and x, the value is at least that of moving and at least that of waiting.
// The value is built to equal one of the two everywhere, so a rule that passes is the global optimum.
import { clamp } from "@penstock/numerics";
import { countBelow } from "../count-below.js";
import { valueAfter } from "./moves.js";
import { fillTable, type Table, valueOfMove } from "./table.js";
import { CHARGE, DISCHARGE, type Move, mayDischarge, type Tank, waitBefore } from "./tank.js";
import { type Edge, isOpen, logRoundTrip, pointAt, waitingValue } from "./waiting.js";

/** Edges are also checked this share of a cell, or of their wait, to either side. */
const PROBE = 1 / 8;

/** At each node, the most that any level gains by departing from its rule, as a share of the money at stake. */
export function violations(tank: Tank, table: Table): Float64Array {
  fillTable(tank, table);
  const { points } = table;
  const worst = new Float64Array(points.length);
  table.values.forEach((values, level) => {
    const moves = table.moves[level];
    for (let k = 1; k < points.length - 1; k++) {
      let best = Math.max(valueOfMove(table, level, CHARGE, k), valueOfMove(table, level, DISCHARGE, k));
      if (moves[k - 1] !== 0 || moves[k] !== 0 || moves[k + 1] !== 0) {
        const low = { point: points[k - 1], value: values[k - 1] };
        const high = { point: points[k + 1], value: values[k + 1] };
        best = Math.max(best, waitingValue(points[k], low, high));
      }
      worst[k] = Math.max(worst[k], (best - values[k]) / (tank.money + Math.abs(values[k])));
    }
    const regions = tank.levels[level];
    const probe = (edge: Edge, move: Move, other: Edge): void => {
      if (isOpen(edge)) return;
      const k = clamp(countBelow(table.x, edge.point.x), 1, points.length - 2);
      const room = [k - 1, k].reduce(
        (least, j) => Math.min(least, table.x[j + 1] - table.x[j]),
        Math.abs(other.point.x - edge.point.x),
      );
      const gain = gainBeside(tank, level, move, edge, Math.sign(other.point.x - edge.point.x) * room * PROBE);
      worst[k] = Math.max(worst[k], gain / (tank.money + Math.abs(edge.value)));
    };
    for (let i = 0; i <= regions.length; i++) {
      const [low, high] = waitBefore(regions, i);
      probe(low, regions[i - 1]?.move, high);
      probe(high, regions[i]?.move, low);
    }
  });
  return worst;
}

/** What is gained by moving a step inside a wait, or by waiting at its edge. Neither pays if the edge fits. */
function gainBeside(tank: Tank, level: number, move: Move, edge: Edge, inward: number): number {
  const [inside, outside] = [inward, -inward].map((step): Edge => {
    const point = pointAt(tank.fundamentals, edge.point.x + step);
    return { point, value: valueAfter(tank, level, 0, point) };
  });
  // Points that φ and ψ cannot tell apart say nothing about the fit.
  if (!(logRoundTrip(inside.point, outside.point) * inward > 0)) return 0;
  const waiting = inward > 0 ? waitingValue(edge.point, outside, inside) : waitingValue(edge.point, inside, outside);
  const { x } = inside.point;
  const slice = tank.slices[level - 1];
  const isAllowed =
    move === CHARGE || mayDischarge(tank.payoffs.dischargeIncome(x, slice), tank.payoffs.chargeCost(x, slice));
  return Math.max(waiting - edge.value, isAllowed ? valueAfter(tank, level, move, inside.point) - inside.value : 0);
}
