// A part month pays its peak charge in full, but a year has only twelve. So that a period can be scaled to a year, each
// month's saving is earned evenly over the whole month, of which the period may hold only a part.
import { localClock } from "@penstock/market-data";
import type { Problem } from "../problem/problem.js";

/** A month may lose an hour to a change of the clocks. */
const CLOCK_SLACK_HOURS = 1.001;

/**
 * Adds the savings on peak charges to each step's `income`.
 *
 * @returns The part of them that belongs to time outside the period.
 */
export function addPeakSavings(
  { battery, hours, startMs, zone }: Problem,
  gridMW: Float64Array,
  gridWithoutMW: Float64Array,
  income: Float64Array,
): number {
  const peakPerMW = battery.tariff?.peakPerMW;
  if (!peakPerMW || !startMs) return 0;
  const { month, year } = localClock(startMs, zone);
  let outside = 0;
  for (let from = 0, to = 1; to <= hours.length; to++) {
    if (month[to] === month[from] && year[to] === year[from]) continue;
    const peak = (grid: Float64Array): number => grid.subarray(from, to).reduce((most, MW) => Math.max(most, -MW), 0);
    const saving = peakPerMW * (peak(gridWithoutMW) - peak(gridMW));
    const held = hours.subarray(from, to).reduce((sum, length) => sum + length);
    const calendar = 24 * new Date(Date.UTC(year[from], month[from], 0)).getUTCDate();
    const whole = held < calendar - CLOCK_SLACK_HOURS ? calendar : held;
    for (let t = from; t < to; t++) income[t] += (saving * hours[t]) / whole;
    outside += saving * (1 - held / whole);
    from = to;
  }
  return outside;
}
