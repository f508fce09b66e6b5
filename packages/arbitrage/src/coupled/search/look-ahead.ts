// The relaxation of one part, from a known state, with a look at the steps after it. That gives the state to pass on,
// and its price.
import { type Basis, Programme, type Solution } from "@penstock/programme";
import type { Model } from "../model/draft.js";
import { addTangents } from "../model/price-impact.js";
import { addStretch, type Stretch } from "../model/stretch.js";
import { addYearlyCapsOrPrices } from "../model/warranty.js";
import type { Cut } from "./cuts.js";
import { pieceOf, takenByYear } from "./piece.js";
import { transfers } from "./prices.js";
import { ownBasis, type Part, type Seam, solveRelaxed, type Task, total } from "./task.js";

/** Each round quarters the distance to a tangent. */
const MOST_ROUNDS = 8;

/** A part's relaxation, and how to solve it again quickly. */
export interface Look {
  readonly cut: Cut;
  readonly part: Part;
  readonly cyclePrices: readonly number[];
  readonly basis?: Basis;
}

export function pin({ programme }: Stretch, columns: readonly number[], { state }: Seam): void {
  for (const [i, column] of columns.entries()) programme.setBounds(column, state[i], state[i]);
}

interface Solved {
  stretch: Stretch;
  solution: Solution;
  links: number[];
  entryBounds: [lower: number, upper: number][];
}

/** `own` is the model of the part's own steps, which may differ from that of the steps ahead. */
export function solveLookingAhead(task: Task, own: Model, cut: Cut, entry: Seam, basis?: Basis): Solved {
  const programme = new Programme();
  const stretch = addStretch(programme, own, cut);
  addYearlyCapsOrPrices(stretch, task.cyclePrices);
  const entryBounds = stretch.entry.map((column) => programme.bounds(column));
  pin(stretch, stretch.entry, entry);
  const links: number[] = [];
  if (cut.aheadTo > cut.to) {
    const ahead = addStretch(programme, task, { from: cut.to, to: cut.aheadTo });
    addYearlyCapsOrPrices(ahead, task.cyclePrices);
    for (const [i, column] of stretch.exit.entries())
      links.push(
        programme.addRow(
          0,
          [
            [column, 1],
            [ahead.entry[i], -1],
          ],
          0,
        ),
      );
  }
  return { stretch, solution: solveRelaxed(task, programme, { basis }), links, entryBounds };
}

/** Undefined if nothing is feasible from that state. */
export function lookAhead(task: Task, cut: Cut, entry: Seam, start?: Basis): Look | undefined {
  for (let round = 1; ; round++) {
    const { stretch, solution, links, entryBounds } = solveLookingAhead(task, task, cut, entry, start);
    const { values, rowPrices, columnPrices, basis } = solution;
    if (!values || !rowPrices || !columnPrices) return undefined;
    if (round < MOST_ROUNDS && addTangents(stretch, values, task.unitMW / 100)) continue;

    const state = stretch.exit.map((column) => values[column]);
    const exit = { at: cut.to, state, prices: links.map((row) => rowPrices[row]) };
    const ends = { from: cut.from, to: cut.to, entry, exit, takenMWh: takenByYear(stretch, values) };
    const relaxedValue = stretch.worth(values);
    // The optimum is concave in the entry state, so its slope there bounds what choosing that state could add.
    const byChoice = total(stretch.entry, (column, i) => {
      const slope = -columnPrices[column] - entry.prices[i];
      return slope * (entryBounds[i][slope > 0 ? 1 : 0] - entry.state[i]);
    });
    const bound = relaxedValue + transfers(task, ends) + byChoice;
    const piece = pieceOf(task, stretch, solution);
    const part = { ...ends, relaxedValue, bound, pieces: piece ? [piece] : [], basis: ownBasis(stretch, basis) };
    return { cut, part, cyclePrices: [...task.cyclePrices], basis };
  }
}
