// Rows two hours apart may be a long step or a missing one. A file that gives each step's end settles that. Otherwise a
// length counts as the step only where it holds for a while, and any longer distance between rows is a gap.
import { DAY_MS, HOUR_MS } from "./calendar.js";
import type { Zone } from "./zone.js";

/** Equal distances between consecutive rows. */
interface Run {
  stepMs: number;
  from: number;
  count: number;
}

const SHORTEST_RUN = 3;

/** Below this many steps, a distance is one uneven step: a day of 25 hours, a long month, a late real-time interval. */
const GAP_RATIO = 1.5;

/** The length of the step that each of two or more rising instants starts or ends, in ms. */
export function inferLengths(instants: Float64Array, marks: "start" | "end"): Float64Array {
  if (marks === "end") return inferLengths(instants.map((ms) => -ms).reverse(), "start").reverse();
  const runs = findRuns(instants);
  const typical = typicalStep(runs, instants.length - 1);
  const finest = runs.reduce(
    (least, run) => (run.count >= SHORTEST_RUN ? Math.min(least, run.stepMs) : least),
    typical,
  );
  const setsStep = ({ stepMs, count }: Run, i: number): boolean => {
    if (stepMs <= finest) return stepMs === finest && (count >= SHORTEST_RUN || stepMs === typical);
    const isLasting = stepMs * count >= DAY_MS || i === 0 || i === runs.length - 1;
    return count >= SHORTEST_RUN && isLasting && (stepMs <= HOUR_MS || stepMs === typical);
  };
  const lengths = new Float64Array(instants.length);
  let stepMs = runs.find(setsStep)?.stepMs ?? typical;
  runs.forEach((run, i) => {
    if (setsStep(run, i)) stepMs = run.stepMs;
    lengths.fill(run.stepMs < GAP_RATIO * stepMs ? run.stepMs : stepMs, run.from, run.from + run.count);
  });
  lengths[lengths.length - 1] = stepMs;
  return lengths;
}

/**
 * The lengths that a file gives, or undefined if it leaves some open. Ends are often wrong where the clock changes,
 * so there a length that agrees neither with the next row's time nor with a neighbour's gives way to the neighbour's.
 */
export function repairLengths(
  instants: Float64Array,
  given: Float64Array,
  marks: "start" | "end",
  zone: Zone,
): Float64Array | undefined {
  const toward = marks === "start" ? 1 : -1;
  const lengths = given.slice();
  for (let i = 0; i < lengths.length; i++) {
    const roomMs = Math.abs(instants[i + toward] - instants[i]);
    const isBorneOut = given[i] === roomMs || given[i] === given[i - 1] || given[i] === given[i + 1];
    if (!isBorneOut && (Number.isNaN(given[i]) || isNearChange(instants[i], zone)))
      lengths[i] = lengths[i - 1] || lengths[i + 1] || given[i];
    // A block of several hours on the clock is an hour longer when the clock goes back within it.
    if (
      given[i] > HOUR_MS &&
      roomMs === given[i] + HOUR_MS &&
      zone.offsetAt(instants[i]) !== zone.offsetAt(instants[i + toward])
    )
      lengths[i] = roomMs;
    if (lengths[i] > roomMs) lengths[i] = roomMs;
    if (!(lengths[i] > 0)) return undefined;
  }
  return lengths;
}

/** The length of a step of about a month, or some whole days, from a local midnight. A shorter step stays as it is. */
export function calendarLength(dayMs: number, roughMs: number, zone: Zone): number {
  const days = Math.round(roughMs / DAY_MS);
  if (Math.abs(roughMs - days * DAY_MS) > HOUR_MS || days === 0) return roughMs;
  const date = new Date(dayMs);
  const endMs = days >= 28 && days <= 31 ? date.setUTCMonth(date.getUTCMonth() + 1) : dayMs + days * DAY_MS;
  return zone.startOfDay(endMs) - zone.startOfDay(dayMs);
}

/** The median distance from each of some instants to the next. */
export function typicalDistance(instants: Float64Array): number {
  const distances = instants
    .subarray(1)
    .map((ms, i) => ms - instants[i])
    .filter((ms) => !Number.isNaN(ms));
  return distances.sort()[distances.length >> 1] ?? NaN;
}

function isNearChange(ms: number, zone: Zone): boolean {
  return zone.offsetAt(ms - 2 * HOUR_MS) !== zone.offsetAt(ms + 2 * HOUR_MS);
}

function findRuns(instants: Float64Array): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  for (let i = 1; i < instants.length; i++) {
    const stepMs = instants[i] - instants[i - 1];
    if (run?.stepMs === stepMs) run.count++;
    else {
      run = { stepMs, from: i - 1, count: 1 };
      runs.push(run);
    }
  }
  return runs;
}

/** The lower quartile of the distances: gaps only ever lengthen them. */
function typicalStep(runs: readonly Run[], count: number): number {
  let passed = 0;
  for (const run of runs.toSorted((a, b) => a.stepMs - b.stepMs)) {
    passed += run.count;
    if (4 * passed >= count) return run.stepMs;
  }
  return NaN;
}
