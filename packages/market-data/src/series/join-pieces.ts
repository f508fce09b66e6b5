import { InputError } from "@penstock/numerics";
import { MAX_STEPS } from "../limits.js";
import type { Role } from "../market.js";
import { ChoiceError, type OpenChoice } from "../open-choice.js";
import { counted, quote } from "../text/wording.js";
import { showInstant, showLength } from "../time/calendar.js";
import { bridgeTotals } from "./running-total.js";
import { type Fault, type Piece, pick, type Series, type Steps } from "./series.js";
import type { Warnings } from "./warnings.js";

/** Joins the pieces of one series end to end. Where they overlap they must agree. */
export function joinPieces(role: Role, unsorted: readonly Piece[], warnings: Warnings): Series {
  const pieces = bridgeTotals(
    role,
    unsorted.toSorted((a, b) => a.startMs[0] - b.startMs[0]),
  );
  const priced = pieces.filter(({ currency }) => currency !== undefined && currency !== "$");
  const foreign = priced.find(({ currency }) => currency !== priced[0].currency);
  if (foreign) {
    throw new ChoiceError(
      `${priced[0].label} has prices in ${priced[0].currency}, but ${foreign.label} in ${foreign.currency}. Pick columns of one currency with --price.`,
      { option: "columns", key: role, choices: [...new Set(priced.map(({ column }) => column))] },
    );
  }
  const unnamed = priced.length > 0 && pieces.find((piece) => !priced.includes(piece));
  if (unnamed) {
    const { currency = "", label } = priced[0];
    const open: OpenChoice = { option: "units", key: role, choices: [currency] };
    warnings.add(
      `Its prices were taken to be in ${currency}, like those in ${label}. To say so, give --unit price=${currency}.`,
      unnamed.label,
      open,
    );
  }
  const count = pieces.reduce((sum, { values }) => sum + values.length, 0);
  if (count > MAX_STEPS)
    throw new InputError(`The ${role} has more than the limit of ${counted(MAX_STEPS, "step")}. Give fewer files.`);
  const renamed = pieces.find(({ column }) => column.toLowerCase() !== pieces[0].column.toLowerCase());
  if (renamed)
    warnings.add(
      `The ${role} is ${quote(pieces[0].column)} in ${pieces[0].label}, but ${quote(renamed.column)} in ${renamed.label}.`,
    );

  const concatenate = (name: keyof Steps): Float64Array => {
    if (pieces.length === 1) return pieces[0][name];
    const all = new Float64Array(count);
    pieces.reduce((at, piece) => {
      all.set(piece[name], at);
      return at + piece.values.length;
    }, 0);
    return all;
  };
  const steps = { startMs: concatenate("startMs"), endMs: concatenate("endMs"), values: concatenate("values") };
  const faults = pieces.flatMap((piece) => piece.faults);
  const overlaps = pieces.some(
    (piece, i) => i > 0 && piece.startMs[0] < pieces[i - 1].endMs[pieces[i - 1].endMs.length - 1],
  );
  return { ...(overlaps ? dropOverlaps(role, steps, pieces, faults, warnings) : steps), pieces, faults };
}

function dropOverlaps(
  role: Role,
  { startMs, endMs, values }: Steps,
  pieces: readonly Piece[],
  faults: Fault[],
  warnings: Warnings,
): Steps {
  const describe = (step: number): string => {
    let [at, i] = [step, 0];
    while (at >= pieces[i].values.length) at -= pieces[i++].values.length;
    return `${pieces[i].place(at)} (${values[step]} for ${showLength(endMs[step] - startMs[step])})`;
  };
  const open = pieces[0].origins
    .map((origin, k) => ({ ...origin, choices: [...new Set(pieces.flatMap(({ origins }) => origins[k].choices))] }))
    .find(({ choices }) => choices.length > 1);
  const cure = open ? `, or pick one series with --${open.option === "columns" ? role : open.option}` : "";
  const kept: number[] = [];
  let copies = 0;
  for (const step of Array.from(startMs.keys()).sort((a, b) => startMs[a] - startMs[b])) {
    const last = kept[kept.length - 1];
    if (kept.length === 0 || startMs[step] >= endMs[last]) kept.push(step);
    else if (Number.isNaN(values[step])) continue;
    else if (Number.isNaN(values[last])) kept[kept.length - 1] = step;
    else if (values[step] === values[last] && endMs[step] <= endMs[last]) copies++;
    else {
      faults.push({
        atMs: startMs[step],
        open,
        describe: () =>
          `The ${role} at ${showInstant(startMs[step])} differs between ${describe(last)} and ${describe(step)}. Leave one file out${cure}.`,
      });
    }
  }
  if (copies > 0) warnings.add(`Dropped ${counted(copies, "exact duplicate")} where the files overlap.`);
  return { startMs: pick(startMs, kept), endMs: pick(endMs, kept), values: pick(values, kept) };
}
