// The order of the markets that `--each` solved.
import { type Measure, measuresOf } from "./measures.js";
import type { Outcome } from "./point.js";

export interface Ranking {
  /** Best first. Those with no rank come last, in the order of the files. */
  points: Outcome[];
  /** Equal figures share a rank. */
  ranks: (number | null)[];
  /** In the order of `points`. The first is the one that they are ranked by. */
  measures: Measure[];
}

/** Ranks by the last figure that has a best, so by net present value where there is one, and otherwise by profit. */
export function rank(unranked: readonly Outcome[]): Ranking {
  const all = measuresOf(unranked);
  const by = all.findLast(({ best }) => best) ?? all[0];
  const sign = by.best === "lowest" ? 1 : -1;
  const keys = by.values.map((value) => (value === null ? Infinity : sign * value));
  const order = keys.map((_, i) => i).sort((a, b) => keys[a] - keys[b] || a - b);
  const ranks: Ranking["ranks"] = [];
  for (const [place, i] of order.entries()) {
    ranks.push(keys[i] === Infinity ? null : keys[i] === keys[order[place - 1]] ? ranks[place - 1] : place + 1);
  }
  const measures = [by, ...all.filter((measure) => measure !== by)].map((measure) => ({
    ...measure,
    values: order.map((i) => measure.values[i]),
  }));
  return { points: order.map((i) => unranked[i]), ranks, measures };
}

/** Why the ranks may not compare like with like. */
export function doubtsOf({ points }: Ranking): string[] {
  const [best, ...others] = points.flatMap(({ name, data }) => (data ? [{ name, ...data }] : []));
  const inOtherMoney = others.find(({ currency }) => currency !== best.currency);
  const overOtherTime = others.find(({ start, end }) => start !== best.start || end !== best.end);
  const money = ({ name, currency }: typeof best): string => `${name} is in ${currency ?? "an unnamed currency"}`;
  const span = ({ name, start, end }: typeof best): string => `${name} runs from ${start} to ${end}`;
  return [
    inOtherMoney &&
      `The ranks compare sums in different currencies: ${money(best)}, and ${money(inOtherMoney)}. Keep one with --where.`,
    overOtherTime &&
      `The ranks compare different spans of time: ${span(best)}, and ${span(overOtherTime)}. Choose one that all cover with --from and --to.`,
  ].filter((doubt) => doubt !== undefined);
}
