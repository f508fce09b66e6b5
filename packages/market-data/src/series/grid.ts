// Which steps the market has.

import { InputError } from "@penstock/numerics";
import type { Role } from "../market.js";
import { ChoiceError, choiceOf } from "../open-choice.js";
import type { FileOptions } from "../options.js";
import { parseInstant } from "../time/parse-instant.js";
import type { Zone } from "../time/zone.js";
import { type GapRule, showSpan, spanOf } from "./align.js";
import { stepsWithin } from "./gaps.js";
import { countUpTo, type Series, type Span, type Steps, sliceSteps } from "./series.js";
import type { Warnings } from "./warnings.js";

/** The first needed series' steps, or the price's, over the time that the needed series share within the window. */
export function chooseGrid(
  needed: ReadonlyMap<Role, Series>,
  price: Series | undefined,
  window: Span,
  rule: GapRule,
  warnings: Warnings,
): Steps {
  const [[leadRole, lead]] = needed;
  const grid = findGrid(lead, sharedSpan(needed, rule), window);
  warnOfSpan(needed, grid, window, warnings);
  return leadRole === "price" || !price ? grid : preferPriceSteps(grid, price, rule);
}

/** The span of `--from` and `--to`, open where either is not given. */
export function readWindow({ from, to }: FileOptions, zone: Zone): Span {
  const fromMs = from === undefined ? -Infinity : parseInstant(from, zone.name);
  const toMs = to === undefined ? Infinity : parseInstant(to, zone.name);
  if (toMs <= fromMs) throw new InputError(`--to (${to}) must be later than --from (${from}).`);
  return { fromMs, toMs };
}

/** Warns when the market is shorter than the user asked for, or than one of its series. */
function warnOfSpan(needed: ReadonlyMap<Role, Series>, grid: Steps, window: Span, warnings: Warnings): void {
  const span = spanOf(grid, "report");
  const slackMs = grid.endMs[0] - grid.startMs[0];
  const isLonger = ({ fromMs, toMs }: Span): boolean => {
    const wantedFromMs = Number.isFinite(window.fromMs) ? window.fromMs : fromMs;
    const wantedToMs = Number.isFinite(window.toMs) ? window.toMs : toMs;
    return wantedFromMs <= span.fromMs - slackMs || wantedToMs > span.toMs;
  };
  if (![...needed.values()].some((series) => isLonger(spanOf(series, "report")))) return;
  warnings.add(
    `Only the time ${showSpan(span)} is used, as there ${needed.size > 1 ? "are not values for every series" : "are no values"} beyond it.`,
  );
}

/** An optional price sets the steps if it has a value for each of its own over exactly the same time. */
function preferPriceSteps(grid: Steps, price: Series, rule: GapRule): Steps {
  const span = spanOf(grid, "report");
  const covered = spanOf(price, rule);
  if (
    covered.fromMs > span.fromMs ||
    covered.toMs < span.toMs ||
    !price.startMs.includes(span.fromMs) ||
    !price.endMs.includes(span.toMs)
  )
    return grid;
  const steps = findGrid(price, span, span);
  return rule === "refuse" && steps.values.includes(NaN) ? grid : steps;
}

/** The time that all the series share. */
function sharedSpan(series: ReadonlyMap<Role, Series>, rule: GapRule): Span {
  const spans = [...series.values()].map((one) => spanOf(one, rule));
  const shared = {
    fromMs: Math.max(...spans.map(({ fromMs }) => fromMs)),
    toMs: Math.min(...spans.map(({ toMs }) => toMs)),
  };
  if (shared.fromMs < shared.toMs) return shared;
  const each = [...series].map(
    ([role, { pieces }], i) => `the ${role} in ${pieces[0].label} runs ${showSpan(spans[i])}`,
  );
  throw new InputError(`The series share no time: ${each.join(", and ")}. Give files for the same dates.`);
}

/** The leading series' steps that start within the window and lie wholly within the shared span. */
function findGrid(lead: Series, shared: Span, window: Span): Steps {
  const fromMs = Math.max(shared.fromMs, window.fromMs);
  const steps = stepsWithin(lead, { fromMs, toMs: Math.max(fromMs, Math.min(shared.toMs, window.toMs)) });
  const last = Math.min(countUpTo(steps.endMs, shared.toMs), countUpTo(steps.startMs, window.toMs - 1));
  const grid = sliceSteps(steps, countUpTo(steps.startMs, fromMs - 1), last);
  if (grid.values.length > 0) return grid;
  throw new ChoiceError(`No step is left: the data run ${showSpan(shared)}. Change --from or --to.`, choiceOf("from"));
}
