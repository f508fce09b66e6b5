import { clamp } from "@penstock/numerics";
import { RATIO_SLACK } from "../plant/machine.js";
import { nodesOf } from "./lattice.js";
import type { PowerTable } from "./power-table.js";

/** The map is evaluated at no fewer pressures than this, and is taken to be linear between them. */
const PIECES = 32;

/** Fills a table with the plant's own powers, leaving out the moves that its envelope forbids. */
export function samplePowers(table: PowerTable, from: number, to: number): void {
  const { lattice, moves } = table;
  const { machine } = moves;
  const run = table.runLength(PIECES);
  const shared = table.place.sharing > 0;
  const ratioAt = (node: number): number => machine.ratioAt(lattice.barAt(node));
  const ratioPerNode = lattice.spacingBar / machine.ambientBar;
  for (let move = 0; move < moves.count; move++) {
    const flow = clamp(Math.abs(nodesOf(moves, move)) * moves.flowPerNode, machine.minKgS, machine.maxKgS);
    const range = table.ratioRange(flow);
    const lowest = Math.max(lattice.lowest, Math.ceil((range.low - RATIO_SLACK / 2 - ratioAt(0)) / ratioPerNode));
    const highest = Math.min(lattice.highest, Math.floor((range.high + RATIO_SLACK / 2 - ratioAt(0)) / ratioPerNode));
    let sampled = Number.NaN;
    let power = 0;
    for (let start = from; start < to; start += run) {
      const first = Math.max(start, lowest);
      const last = Math.min(start + run - 1, highest);
      if (first > last) continue;
      if (shared) {
        const whole = first === Math.max(start, lattice.lowest) && last === Math.min(start + run - 1, lattice.highest);
        if (whole) table.set(first, move, machine.powerMW(flow, lattice.barAt((first + last) / 2)));
        continue;
      }
      const firstPower = sampled === first ? power : machine.powerMW(flow, lattice.barAt(first));
      sampled = Math.min(last + 1, highest);
      power = machine.powerMW(flow, lattice.barAt(sampled));
      const slope = (power - firstPower) / Math.max(sampled - first, 1);
      for (let node = first; node <= last; node++) table.set(node, move, firstPower + slope * (node - first));
    }
  }
}
