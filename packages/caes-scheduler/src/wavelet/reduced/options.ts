import type { Mapping } from "../grid/mapping.js";
import type { Decision, Model } from "../model.js";
import { type Choice, shifted } from "./choices.js";
import type { Program, Term } from "./program.js";

/** A choice with its columns: whether it is taken, and the weight of each move. */
export interface Option extends Choice {
  readonly taken: number;
  readonly weights: readonly number[];
}

/** Adds a group's columns, and the rows that make it take one choice and mix only that choice's moves. */
export function addOptions(program: Program, choices: readonly Choice[], currentMode: number): Option[] {
  const isOpen = choices.length > 1;
  const options = choices.map(({ centre, moves }): Option => {
    const taken = program.addColumn(isOpen ? 0 : 1, 1, { whole: isOpen, start: centre.mode === currentMode ? 1 : 0 });
    const weights = moves.map(() => program.addColumn(0, 1));
    centre.inputs.forEach((_, input) => {
      const mix = weights.filter((_, j) => moves[j].input === input).map((column): Term => [column, 1]);
      if (mix.length > (isOpen ? 0 : 1)) program.addRow(-Infinity, [...mix, [taken, -1]], 0);
    });
    return { centre, moves, taken, weights };
  });
  const picks = options.map(({ taken }): Term => [taken, 1]);
  if (isOpen) program.addRow(1, picks, 1);
  return options;
}

/** A start is at least 1 where a step takes a mode and the step before does not. Steps in the same groups share it. */
export function addStartCosts(program: Program, model: Model, optionsAt: readonly (readonly Option[])[]): void {
  const starts = new Map<string, number>();
  optionsAt.forEach((options, t) => {
    for (const { centre, taken } of options) {
      const { startCost } = model.modes[centre.mode];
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
    for (const { centre, moves, weights } of options[group]) {
      const { min, max } = model.modes[centre.mode];
      for (const [j, { input, by }] of moves.entries()) {
        program.addCost(weights[j], (steps.length * Math.abs(by)) / (max[input] - min[input]));
      }
    }
  });
}

/** The decision that a solution stands for in one group. */
export function decide(model: Model, options: readonly Option[], values: Float64Array): Decision {
  const { centre, moves, weights } = options.reduce((a, b) => (values[b.taken] > values[a.taken] ? b : a));
  return moves.reduce((at, { input, by }, j) => shifted(model, at, input, by * values[weights[j]]), centre);
}
