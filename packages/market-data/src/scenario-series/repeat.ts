// `repeat: true`: a year of other dates, laid over the run by date and time of day.
import { InputError } from "@penstock/numerics";
import { showSpan, spanOf } from "../series/align.js";
import { countUpTo, type Span, type Steps } from "../series/series.js";
import { DAY_MS, HOUR_MS, showInstant } from "../time/calendar.js";
import { findZone, type Zone } from "../time/zone.js";

/**
 * The steps of `year` that stand for a span. People keep to their clock and their week, and the sun keeps to neither.
 *
 * @param year Steps without gaps. Of several years, the nearest serves.
 * @param clock The clock of a series that follows people, and null for one that follows the sun.
 */
export function repeatOver(span: Span, year: Steps, clock: Zone | null): Steps {
  const zone = clock ?? findZone("UTC");
  const covered = spanOf(year, "report");
  const [startMs, endMs, values]: number[][] = [[], [], []];
  let [today, tomorrowMs, standIns] = [NaN, NaN, [0]];
  for (let at = span.fromMs; at < span.toMs; at = endMs[endMs.length - 1]) {
    const wallMs = at + zone.offsetAt(at);
    if (!(at < tomorrowMs)) {
      today = Math.floor(wallMs / DAY_MS) * DAY_MS;
      tomorrowMs = zone.startOfDay(today + DAY_MS);
      standIns = daysLike(today, covered, clock !== null);
    }
    let from: number | undefined;
    for (const day of standIns) {
      // The hour before stands in for one that the clock skipped.
      const instant = zone.instantOf(day + wallMs - today) || zone.instantOf(day + wallMs - today - HOUR_MS);
      if (instant >= covered.fromMs && instant < covered.toMs) from ??= instant;
    }
    if (from === undefined) {
      throw new InputError(
        `Nothing stands for ${showInstant(at)}, as the series runs only ${showSpan(covered)}. Give it a whole year, or keep to its part of the year with --from and --to.`,
      );
    }
    const step = countUpTo(year.endMs, from);
    startMs.push(at);
    endMs.push(Math.min(at + year.endMs[step] - from, tomorrowMs, span.toMs));
    values.push(year.values[step]);
  }
  return { startMs: Float64Array.from(startMs), endMs: Float64Array.from(endMs), values: Float64Array.from(values) };
}

/** The midnights of the days that may stand for one, best first. */
function daysLike(dayMs: number, covered: Span, keepsWeekday: boolean): number[] {
  const date = new Date(dayMs);
  const [first, last] = [covered.fromMs - 7 * DAY_MS, covered.toMs + 7 * DAY_MS].map((ms) =>
    new Date(ms).getUTCFullYear(),
  );
  const sameDates = Array.from({ length: last - first + 1 }, (_, i) =>
    Date.UTC(first + i, date.getUTCMonth(), date.getUTCDate()),
  ).sort((a, b) => Math.abs(a - dayMs) - Math.abs(b - dayMs));
  // A year's file may lack its first or last hours, which a neighbouring day then gives.
  const shifts = keepsWeekday ? [0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5, -6, 6, -7, 7] : [0, -1, 1];
  const near = shifts.flatMap((days) => sameDates.map((ms) => ms + days * DAY_MS));
  return keepsWeekday ? near.filter((ms) => (ms - dayMs) % (7 * DAY_MS) === 0) : near;
}
