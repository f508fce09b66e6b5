// The steps of a run whose series each have steps of their own.
import { InputError } from "@penstock/numerics";
import { MAX_STEPS } from "../limits.js";
import type { Market } from "../market.js";
import { showSpan } from "../series/align.js";
import { countUpTo, pick, type Span, type Steps } from "../series/series.js";
import { counted } from "../text/wording.js";
import { DAY_MS, HOUR_MS } from "../time/calendar.js";

export interface NamedSpan extends Span {
  name: string;
  /** Its start does not cut the others short. */
  mayStartLate?: boolean;
}

export function stepsOf({ startMs, hours }: Market): Steps {
  const endMs = startMs.map((start, t) => startMs[t + 1] ?? Math.round(start + hours[t] * HOUR_MS));
  return { startMs, endMs, values: hours };
}

/** The time within the window that all the spans share, with a warning if that drops more than a day of any. */
export function sharedSpan(spans: readonly NamedSpan[], window: Span): { span: Span; warning?: string } {
  const span = {
    fromMs: Math.max(window.fromMs, ...spans.map(({ fromMs, mayStartLate }) => (mayStartLate ? -Infinity : fromMs))),
    toMs: Math.min(window.toMs, ...spans.map(({ toMs }) => toMs)),
  };
  const each = spans.map((one) => `${one.name} runs ${showSpan(one)}`).join(", and ");
  if (span.fromMs >= span.toMs || spans.some(({ fromMs }) => fromMs >= span.toMs)) {
    const within = Number.isFinite(window.fromMs) || Number.isFinite(window.toMs) ? " within --from and --to" : "";
    throw new InputError(
      `The series share no time${within}: ${each}. Give files for the same dates, or give a series repeat: true to lay its year over the run.`,
    );
  }
  const wanted = ({ fromMs, toMs }: Span): number => Math.min(toMs, window.toMs) - Math.max(fromMs, window.fromMs);
  if (spans.every((one) => wanted(one) - (span.toMs - span.fromMs) <= DAY_MS)) return { span };
  return {
    span,
    warning: `Only the time ${showSpan(span)} is used, which every series covers: ${each}. For more, give longer files, or give a short series repeat: true.`,
  };
}

/** Steps over a span that break wherever any of the series does. Past the last series they keep its last length. */
export function finestSteps(all: readonly Steps[], { fromMs, toMs }: Span): Steps {
  const next = all.map(({ endMs }) => countUpTo(endMs, fromMs));
  const edges = [fromMs];
  for (let at = fromMs, length = HOUR_MS; at < toMs; edges.push(at)) {
    let edge = Infinity;
    all.forEach(({ startMs, endMs }, i) => {
      while (endMs[next[i]] <= at) next[i]++;
      if (next[i] < endMs.length) edge = Math.min(edge, startMs[next[i]] > at ? startMs[next[i]] : endMs[next[i]]);
    });
    if (edge < Infinity) length = edge - at;
    at = Math.min(at + length, toMs);
    if (edges.length > MAX_STEPS) {
      throw new InputError(
        `The series make more than the limit of ${counted(MAX_STEPS, "step")}. Give --from and --to.`,
      );
    }
  }
  const edgeMs = Float64Array.from(edges);
  return { startMs: edgeMs.slice(0, -1), endMs: edgeMs.slice(1), values: new Float64Array(edges.length - 1) };
}

/** A market on steps that are no coarser than its own. Its series are NaN past its end. */
export function marketOn({ startMs, endMs }: Steps, market: Market): Market {
  const own = stepsOf(market);
  let step = 0;
  const indices = Int32Array.from(startMs, (start) => {
    while (own.endMs[step] <= start) step++;
    return step;
  });
  const spread = (group: object): object =>
    Object.fromEntries(
      Object.entries(group).map(([name, value]) => [
        name,
        value instanceof Float64Array ? pick(value, indices) : value,
      ]),
    );
  return {
    ...(spread(market) as Market),
    ...(market.known && { known: spread(market.known) }),
    startMs,
    hours: startMs.map((start, t) => (endMs[t] - start) / HOUR_MS),
  };
}
