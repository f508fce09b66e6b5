// The table of a relaxed lattice. Pressures and moves are cut into boxes whose corners are nodes and whole moves. Over
// each box the true power lies under a plane (or over one, where the price is negative), and each entry of the table is
// the most favourable value that any of its boxes' planes takes there.
import { clamp } from "../clamp.js";
import type { PowerTable } from "../lattice/power-table.js";
import type { Range } from "../maps/machine-map.js";
import { RATIO_SLACK } from "../plant/machine.js";

/** The cavern's range is cut into no fewer boxes than this. */
const PIECES = 256;
/** Each plane is moved by this share of the power, to cover rounding here and in the sums that follow. */
const ROUNDING = 1e-9;

/** Fills a table with powers that, interpolated across a box, are at least as favourable as the plant's own. */
export function relaxPowers(table: PowerTable, from: number, to: number): void {
  const { lattice, moves, lean } = table;
  const { machine, flowPerNode } = moves;
  const { minBar, maxBar } = lattice.problem.plant.scenario.cavern;
  const run = table.runLength(PIECES);
  const shared = table.place.sharing > 0;
  const flowOf = (move: number): number => Math.abs(moves.first + move) * flowPerNode;
  const ratiosOf = (first: number, last: number): Range => ({
    low: machine.ratioAt(clamp(lattice.barAt(first), minBar, maxBar)),
    high: machine.ratioAt(clamp(lattice.barAt(last), minBar, maxBar)),
  });
  const favour = (node: number, move: number, power: number): void => {
    if (node >= from && node < to && !(lean * table.get(node, move) >= lean * power)) table.set(node, move, power);
  };

  /** Covers the pressures from node `first` to node `last`, and the flows between two moves. */
  const cover = (first: number, last: number, move: number, other: number, flowKgS: Range): void => {
    const ratio = ratiosOf(first, last);
    const enclosure = machine.map.enclose({
      flowKgS,
      ratio: { low: ratio.low - RATIO_SLACK, high: ratio.high + RATIO_SLACK },
    });
    if (!enclosure) return;
    const holds = ({ low, high }: Range): boolean => low <= ratio.low && high >= ratio.high;
    if (
      last - first > 1 &&
      !shared &&
      !(holds(table.ratioRange(flowKgS.low)) && holds(table.ratioRange(flowKgS.high)))
    ) {
      // The envelope's edge crosses this box, so parts of it may be ruled out.
      const half = (first + last) >> 1;
      cover(first, half, move, other, flowKgS);
      cover(half, last, move, other, flowKgS);
      return;
    }
    // With q = q₀ + Δq, and w within `error` of its plane, q·w is a plane but for Δq·(perFlow·Δq + perRatio·ΔΠ).
    const { middle, perFlow, perRatio, error } = enclosure;
    const flow = (flowKgS.low + flowKgS.high) / 2;
    const reach = flowKgS.high - flow;
    const toward = lean * machine.sign;
    const bend =
      Math.max(0, toward * perFlow) * reach ** 2 + (Math.abs(perRatio) * reach * (ratio.high - ratio.low)) / 2;
    const level = flow * middle + toward * (bend + flowKgS.high * (error + ROUNDING * Math.abs(middle)));
    for (let node = first; node <= last; node = shared && node === first ? Math.max(last - 1, node + 1) : node + 1) {
      const here = level + flow * perRatio * (machine.ratioAt(lattice.barAt(node)) - (ratio.low + ratio.high) / 2);
      favour(node, move, (machine.sign * (here + (middle + flow * perFlow) * (flowOf(move) - flow))) / 1e6);
      favour(node, other, (machine.sign * (here + (middle + flow * perFlow) * (flowOf(other) - flow))) / 1e6);
    }
  };

  for (let move = 0; move < Math.max(moves.count - 1, Math.min(moves.count, 1)); move++) {
    const other = Math.min(move + 1, moves.count - 1);
    const [low, high] = [flowOf(move), flowOf(other)]
      .map((flow) => clamp(flow, machine.minKgS, machine.maxKgS))
      .sort((a, b) => a - b);
    for (let start = from - run; start < to; start += run) {
      const first = Math.max(start, lattice.lowest);
      const last = Math.min(start + run, lattice.highest);
      if (first < last) cover(first, last, move, other, { low, high });
    }
  }
}
