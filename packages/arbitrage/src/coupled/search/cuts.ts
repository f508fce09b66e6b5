import { runsOf, type Span } from "../coupling.js";
import type { Model } from "../model/draft.js";

/** The look ahead is this many times as long as the store takes to go from full to empty and back. Tuned. */
const AHEAD_CYCLES = 2;
const LEAST_AHEAD_HOURS = 24;
/** A tight cap also makes a store wait, but seldom for longer than this. */
const LONGEST_WAIT_HOURS = 168;
/** A part is this many times as long as its look ahead. Tuned. */
const PART_AHEADS = 4;

/** A part, and the step up to which it looks ahead. */
export interface Cut extends Span {
  readonly aheadTo: number;
}

/** How far ahead a plan must look for the rest not to matter. */
export function aheadHours({ problem: { battery, hours }, coupling }: Model): number {
  const { energyMWh, minMWh, chargeMW, dischargeMW, chargeEfficiency, dischargeEfficiency } = battery;
  const cycleMWh = energyMWh - minMWh;
  const cycleHours = cycleMWh / (chargeMW * chargeEfficiency) + (cycleMWh * dischargeEfficiency) / dischargeMW;
  const waits = [coupling.days, coupling.years].map((caps) => {
    const allowedMWh = caps.reduce((sum, { mostMWh }) => sum + mostMWh, 0);
    return caps.length > 0 ? (hours.reduce((sum, h) => sum + h) * cycleMWh) / allowedMWh : 0;
  });
  return Math.max(
    LEAST_AHEAD_HOURS,
    AHEAD_CYCLES * cycleHours || 0,
    Math.min(Math.max(...waits), LONGEST_WAIT_HOURS) || 0,
  );
}

/** Divides the steps into parts: never within a day with a cap or a month with a peak, and always between capped years. */
export function cutsOf({ problem: { hours }, coupling: { days, months, years } }: Model, lookHours: number): Cut[] {
  const count = hours.length;
  const elapsed = new Float64Array(count + 1);
  for (let t = 0; t < count; t++) elapsed[t + 1] = elapsed[t] + hours[t];
  if (elapsed[count] <= (PART_AHEADS + 1) * lookHours) return [{ from: 0, to: count, aheadTo: count }];

  const endsOf = (...choices: (readonly Span[])[]): Set<number> =>
    new Set(choices.find((spans) => spans.length > 0)?.map(({ to }) => to));
  const anywhere = runsOf(count, (t) => t);
  const [partEnds, aheadEnds, yearEnds] = [endsOf(months, days, anywhere), endsOf(days, anywhere), endsOf(years)];
  const reach = (from: number, span: number, ends: Set<number>, stops?: Set<number>): number => {
    let to = Math.min(from + 1, count);
    // An hour's grace lets a day that is short by a clock change count.
    while (to < count && !stops?.has(to) && !(ends.has(to) && elapsed[to] - elapsed[from] >= span - 1)) to++;
    return to;
  };
  const cuts: Cut[] = [];
  for (let from = 0, to = 0; from < count; from = to) {
    to = reach(from, PART_AHEADS * lookHours, partEnds, yearEnds);
    cuts.push({ from, to, aheadTo: reach(to, lookHours, aheadEnds) });
  }
  return cuts;
}
