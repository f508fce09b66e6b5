import type { Programme, Term } from "@penstock/programme";
import type { Mapping } from "../grid/mapping.js";
import type { Decision, Model } from "../model.js";
import { type Choice, type Move, moveLength, shifted } from "./choices.js";

/** A choice with its columns: whether it is taken, and the weight of each move. */
export interface Option extends Choice {
  readonly taken: number;
  readonly moves: readonly (Move & { readonly weight: number })[];
}

/** Adds a group's columns, and the rows that make it take one choice and mix only that choice's moves. */
export function addOptions(programme: Programme, choices: readonly Choice[], currentMode: number): Option[] {
  const isOpen = choices.length > 1;
  const options = choices.map(({ centre, families }): Option => {
    const taken = programme.addColumn(isOpen ? 0 : 1, 1, { whole: isOpen, start: centre.mode === currentMode ? 1 : 0 });
    const moves = families.flatMap((family) => {
      const weighted = family.map((move) => ({ ...move, weight: programme.addColumn(0, 1) }));
      const mix = weighted.map(({ weight }): Term => [weight, 1]);
      if (mix.length > (isOpen ? 0 : 1)) programme.addRow(-Infinity, [...mix, [taken, -1]], 0);
      return weighted;
    });
    return { centre, families, moves, taken };
  });
  const picks = options.map(({ taken }): Term => [taken, 1]);
  if (isOpen) programme.addRow(1, picks, 1);
  return options;
}

/** For each option, a part of each column: all of it if the option is taken, and otherwise 0. */
export function splitAmongOptions(
  programme: Programme,
  options: readonly Option[],
  columns: readonly number[],
): number[][] {
  const parts = options.map(({ taken }) =>
    columns.map((column) => {
      const [lower, upper] = programme.bounds(column);
      const part = programme.addColumn(lower, upper);
      programme.addRow(
        0,
        [
          [part, 1],
          [taken, -lower],
        ],
        Infinity,
      );
      programme.addRow(
        -Infinity,
        [
          [part, 1],
          [taken, -upper],
        ],
        0,
      );
      return part;
    }),
  );
  for (const [i, column] of columns.entries()) {
    programme.addRow(0, [[column, -1], ...parts.map((ofOption): Term => [ofOption[i], 1])], 0);
  }
  return parts;
}

/** A start is at least 1 where a step takes a mode and the step before does not. Steps in the same groups share it. */
export function addStartCosts(programme: Programme, model: Model, optionsAt: readonly (readonly Option[])[]): void {
  // Any start that costs this much is avoided, and a larger figure would drown the other costs in HiGHS's tolerances.
  const prohibitive = 10 * programme.totalCost() || Infinity;
  const starts = new Map<string, number>();
  optionsAt.forEach((options, t) => {
    for (const { centre, taken } of options) {
      const startCost = Math.min(model.modes[centre.mode].startCost, prohibitive);
      const before = optionsAt[t - 1]?.find((option) => option.centre.mode === centre.mode)?.taken;
      if (startCost === 0 || before === taken || (t === 0 && centre.mode === model.startMode)) continue;
      if (before === undefined) {
        programme.addCost(taken, startCost);
        continue;
      }
      const key = `${before} ${taken}`;
      const start = starts.get(key) ?? programme.addColumn(0, 1);
      if (!starts.has(key))
        programme.addRow(
          0,
          [
            [start, 1],
            [taken, -1],
            [before, 1],
          ],
          Infinity,
        );
      starts.set(key, start);
      programme.addCost(start, startCost);
    }
  });
}

/** Charges each move for its length, in shares of the mode's range, once for each step that makes it. */
export function addDistances(programme: Programme, model: Model, mapping: Mapping, options: readonly Option[][]): void {
  mapping.forEach((steps, group) => {
    for (const { centre, moves } of options[group]) {
      for (const { by, weight } of moves) programme.addCost(weight, steps.length * moveLength(model, centre, by));
    }
  });
}

/** The decision that a solution stands for in one group. */
export function decide(model: Model, options: readonly Option[], values: Float64Array): Decision {
  const { centre, moves } = options.reduce((a, b) => (values[b.taken] > values[a.taken] ? b : a));
  const total = centre.inputs.map((_, i) => moves.reduce((sum, { by, weight }) => sum + by[i] * values[weight], 0));
  return shifted(model, centre, total, 1);
}
