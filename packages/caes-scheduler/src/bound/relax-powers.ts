// The table of a relaxed lattice. Pressures and moves are cut into boxes whose corners are nodes and whole moves. Over
// each box the true power lies under a plane (or over one, where the price is negative), and each entry of the table is
// the most favourable value that any of its boxes' planes takes there. A box that a limit cuts short is kept apart.
import { clamp } from "@penstock/numerics";
import type { PowerTable } from "../lattice/power-table.js";
import type { Range } from "../maps/machine-map.js";
import { type PowerPlane, powerPlane, trimFlows } from "./power-plane.js";

/** The cavern's range is cut into no fewer boxes than this. */
const PIECES = 256;
/** A box that is cut by less than this share of a move is not worth pricing. */
const SLIVER = 1e-3;

/** Fills a table with powers that, interpolated across a box, are at least as favourable as the plant's own. */
export function relaxPowers(table: PowerTable, from: number, to: number): void {
  const { lattice, moves, lean } = table;
  const { machine, flowPerNode } = moves;
  const { minBar, maxBar } = lattice.problem.plant.scenario.cavern;
  const run = table.runLength(PIECES);
  const shared = table.place.sharing > 0;
  const flowOf = (move: number): number => Math.abs(moves.first + move) * flowPerNode;
  const ratioOf = (node: number): number => machine.ratioAt(lattice.barAt(node));

  const tabulate = (first: number, last: number, move: number, plane: PowerPlane): void => {
    const power = plane(flowOf(move), ratioOf(first));
    const perNode = (plane(flowOf(move), ratioOf(last)) - power) / (last - first);
    // Where nodes share an entry, a plane is most favourable at one end of the group.
    for (let node = first; node <= last; node = shared && node === first ? Math.max(last - 1, node + 1) : node + 1) {
      const here = power + perNode * (node - first);
      if (node >= from && node < to && !(lean * table.get(node, move) >= lean * here)) table.set(node, move, here);
    }
  };

  /** Covers the pressures from node `first` to node `last`, and the allowed flows between two moves. */
  const cover = (first: number, last: number, move: number, other: number, band: Range): void => {
    const ratio = {
      low: machine.ratioAt(clamp(lattice.barAt(first), minBar, maxBar)),
      high: machine.ratioAt(clamp(lattice.barAt(last), minBar, maxBar)),
    };
    let plane = powerPlane(machine, { flowKgS: band, ratio }, lean);
    if (!plane) return;
    const doubtful = (["low", "high"] as const).filter((end) => {
      const { low, high } = table.ratioRange(band[end]);
      return low > ratio.low || high < ratio.high;
    });
    const flowKgS = doubtful.reduce((flows, end) => trimFlows(machine, { flowKgS: flows, ratio }, end), band);
    if (flowKgS.high - flowKgS.low < band.high - band.low) plane = powerPlane(machine, { flowKgS, ratio }, lean);
    else if (doubtful.length === 2 && last - first > 2 && !shared) {
      // The envelope's edge runs along the flows here, so it is pressures that may be ruled out.
      cover(first, (first + last) >> 1, move, other, band);
      cover((first + last) >> 1, last, move, other, band);
      return;
    }
    if (!plane) return;

    const shareOf = (flow: number): number => (machine.sign * (flowOf(move) - flow)) / flowPerNode;
    const [nearer, farther] = [shareOf(flowKgS.low), shareOf(flowKgS.high)].sort((a, b) => a - b);
    const fromShare = nearer < SLIVER ? 0 : nearer;
    const toShare = farther > 1 - SLIVER ? 1 : farther;
    if (other === move || (fromShare === 0 && toShare === 1)) {
      tabulate(first, last, move, plane);
      tabulate(first, last, other, plane);
    } else if (first >= from || from === lattice.highest) {
      // Otherwise the box belongs to the nodes below, and is added with them.
      const power = plane(flowOf(move), ratioOf(first));
      const perNode = (plane(flowOf(move), ratioOf(last)) - power) / (last - first);
      const perMove = plane(flowOf(other), ratioOf(first)) - power;
      table.cutBoxes.push({ first, last, move: moves.first + move, fromShare, toShare, power, perNode, perMove });
    }
  };

  // A machine with a single move has one band, of no width.
  const bands = moves.count === 1 ? 1 : moves.count - 1;
  for (let move = 0; move < bands; move++) {
    const other = Math.min(move + 1, moves.count - 1);
    const low = clamp(Math.min(flowOf(move), flowOf(other)), machine.minKgS, machine.maxKgS);
    const high = clamp(Math.max(flowOf(move), flowOf(other)), machine.minKgS, machine.maxKgS);
    for (let start = from - run; start < to; start += run) {
      const first = Math.max(start, lattice.lowest);
      const last = Math.min(start + run, lattice.highest);
      if (first < last) cover(first, last, move, other, { low, high });
    }
  }
}
