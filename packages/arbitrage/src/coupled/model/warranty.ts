// Caps on the energy taken from the store.
import type { Term } from "@penstock/programme";
import { type Cap, overlapping, type Span } from "../coupling.js";
import { type Draft, stepsIn } from "./draft.js";
import { deliveredTerms } from "./store.js";

/** The energy that the draft's steps within a span take from the store. */
export function takenTerms(draft: Draft, span: Span): Term[] {
  const { dischargeEfficiency } = draft.problem.battery;
  const taken = new Map<number, number>();
  for (const step of stepsIn(draft, span)) {
    for (const [column, energy] of deliveredTerms(draft, step)) {
      taken.set(column, (taken.get(column) ?? 0) + energy / dischargeEfficiency);
    }
  }
  return [...taken];
}

export function addCycleCaps(draft: Draft, caps: readonly Cap[]): void {
  for (const cap of overlapping(caps, draft)) {
    draft.caps.push({ cap, row: draft.programme.addRow(-Infinity, takenTerms(draft, cap), cap.mostMWh) });
  }
}

export function holdsWhole(outer: Span, inner: Span): boolean {
  return outer.from <= inner.from && inner.to <= outer.to;
}

/** A year that the draft holds whole has its cap. In any other, each MWh taken costs that year's price. */
export function addYearlyCapsOrPrices(draft: Draft, pricesPerMWh: readonly number[]): void {
  draft.coupling.years.forEach((year, y) => {
    if (holdsWhole(draft, year)) addCycleCaps(draft, [year]);
    else
      for (const [column, taken] of takenTerms(draft, year)) draft.programme.addCost(column, pricesPerMWh[y] * taken);
  });
}
