import type { Mapping } from "../grid/mapping.js";
import type { Decision, Model } from "../model.js";
import { type Choice, type Move, moveLength, shifted } from "./choices.js";
import type { Program, Term } from "./program.js";

/** A choice with its columns: whether it is taken, and the weight of each move. */
export interface Option extends Choice {
  readonly taken: number;
  readonly moves: readonly (Move & { readonly weight: number })[];
}

/** Adds a group's columns, and the rows that make it take one choice and mix only that choice's moves. */
export function addOptions(program: Program, choices: readonly Choice[], currentMode: number): Option[] {
  const isOpen = choices.length > 1;
  const options = choices.map(({ centre, families }): Option => {
    const taken = program.addColumn(isOpen ? 0 : 1, 1, { whole: isOpen, start: centre.mode === currentMode ? 1 : 0 });
    const moves = families.flatMap((family) => {
      const weighted = family.map((move) => ({ ...move, weight: program.addColumn(0, 1) }));
      const mix = weighted.map(({ weight }): Term => [weight, 1]);
      if (mix.length > (isOpen ? 0 : 1)) program.addRow(-Infinity, [...mix, [taken, -1]], 0);
      return weighted;
    });
    return { centre, families, moves, taken };
  });
  const picks = options.map(({ taken }): Term => [taken, 1]);
  if (isOpen) program.addRow(1, picks, 1);
  return options;
}

/** For each option, a part of each column: all of it if the option is taken, and otherwise 0. */
export function splitAmongOptions(
  program: Program,
  options: readonly Option[],
  columns: readonly number[],
): number[][] {
  const parts = options.map(({ taken }) =>
    columns.map((column) => {
      const [lower, upper] = program.bounds(column);
      const part = program.addColumn(lower, upper);
      program.addRow(
        0,
        [
          [part, 1],
          [taken, -lower],
        ],
        Infinity,
      );
      program.addRow(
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
    program.addRow(0, [[column, -1], ...parts.map((ofOption): Term => [ofOption[i], 1])], 0);
  }
  return parts;
}

/** A start is at least 1 where a step takes a mode and the step before does not. Steps in the same groups share it. */
export function addStartCosts(program: Program, model: Model, optionsAt: readonly (readonly Option[])[]): void {
  // Any start that costs this much is avoided, and a larger figure would drown the other costs in HiGHS's tolerances.
  const prohibitive = 10 * program.totalCost() || Infinity;
  const starts = new Map<string, number>();
  optionsAt.forEach((options, t) => {
    for (const { centre, taken } of options) {
      const startCost = Math.min(model.modes[centre.mode].startCost, prohibitive);
      const before = optionsAt[t - 1]?.find((option) => option.centre.mode === centre.mode)?.taken;
      if (startCost === 0 || before === taken || (t === 0 && centre.mode === model.startMode)) continue;
      if (before === undefined) {
        program.addCost(taken, startCost);
        continue;
      }
      const key = `${before} ${taken}`;
      const start = starts.get(key) ?? program.addColumn(0, 1);
      if (!starts.has(key))
        program.addRow(
          0,
          [
            [start, 1],
            [taken, -1],
            [before, 1],
          ],
          Infinity,
        );
      starts.set(key, start);
      program.addCost(start, startCost);
    }
  });
}

/** Charges each move for its length, in shares of the mode's range, once for each step that makes it. */
export function addDistances(program: Program, model: Model, mapping: Mapping, options: readonly Option[][]): void {
  mapping.forEach((steps, group) => {
    for (const { centre, moves } of options[group]) {
      for (const { by, weight } of moves) program.addCost(weight, steps.length * moveLength(model, centre, by));
    }
  });
}

/** The decision that a solution stands for in one group. */
export function decide(model: Model, options: readonly Option[], values: Float64Array): Decision {
  const { centre, moves } = options.reduce((a, b) => (values[b.taken] > values[a.taken] ? b : a));
  const total = centre.inputs.map((_, i) => moves.reduce((sum, { by, weight }) => sum + by[i] * values[weight], 0));
  return shifted(model, centre, total, 1);
}
