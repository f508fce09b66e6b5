// A meter's register only counts up, so the energy of a step is the difference between two readings.
import { ChoiceError, type OpenChoice } from "../open-choice.js";
import type { Role } from "../role.js";
import type { Column } from "../table/table.js";
import { quote } from "../text/wording.js";
import { HOUR_MS } from "../time/calendar.js";
import type { Piece } from "./series.js";

const TOTAL_NAME = /cumul|kumul|running|lifetime|reading|counter|\bindex|stand\b/;

/** Whether a column's name says that it is a running total. */
export function namesTotal({ words }: Column): boolean {
  return TOTAL_NAME.test(words);
}

/**
 * Whether energies in time order look like a running total. Energy by the step falls about as often as it rises over a
 * day, so a total is one that hardly ever falls for most of a day, or for a shorter while far above its steps.
 */
export function looksLikeTotal(instants: Float64Array, values: Float64Array, isNamed: boolean): boolean {
  const readings = values.filter((value) => !Number.isNaN(value));
  const changes = readings.subarray(1).map((value, t) => value - readings[t]);
  const rises = changes.filter((change) => change > 0).sort();
  const falls = changes.filter((change) => change < 0).length;
  if (rises.length < 6 * falls) return isNamed && rises.length > 2 * falls;
  if (isNamed) return true;
  const isLong = instants[instants.length - 1] - instants[0] >= 20 * HOUR_MS;
  const isHigh = readings[0] >= 100 * rises[rises.length >> 1];
  return (
    (rises.length >= 6 && isLong) ||
    (rises.length >= (readings[0] >= 1000 * rises[rises.length >> 1] ? 3 : 12) && isHigh)
  );
}

/** Marks as missing, in place, the zeros that a logger writes while it cannot reach the meter. */
export function dropOutages(readings: Float64Array): void {
  for (let t = 1, last = readings[0]; t < readings.length; t++) {
    let next = t;
    while (last > 0 && readings[t] === 0 && !(readings[next] > 0) && next < readings.length) next++;
    // After a reset, the count does not come back to just above where it was.
    if (next > t && readings[next] >= last && readings[next] < 1.1 * last) readings.fill(NaN, t, next);
    else if (!Number.isNaN(readings[t])) last = readings[t];
  }
}

/**
 * The energy from each reading to the next, and the number of resets. After a reset the meter has counted from zero; if
 * it shows far more than any step brings, it is another meter, and that step's energy is missing.
 */
export function difference(readings: Float64Array): { energies: Float64Array; resets: number } {
  const changes = readings.subarray(1).map((value, t) => Number((value - readings[t]).toPrecision(10)));
  const most = changes.reduce((largest, change) => Math.max(largest, change), 0);
  let resets = 0;
  const energies = changes.map((change, t) => {
    // A fall that is slight beside the count is rounding or a correction, which the next step makes good.
    if (change >= -Math.min(most, readings[t] / 1000)) return change;
    resets++;
    return readings[t + 1] <= 2 * most ? readings[t + 1] : NaN;
  });
  return { energies, resets };
}

/** The choice between a running total and energy by the step. */
export function choiceOfTotal(role: Role, measure: string): OpenChoice {
  return { option: "units", key: role, choices: [`${measure} total`, `${measure} per step`] };
}

/**
 * Pieces in time order, each followed by the step from its last reading to the next piece's first, if they are one
 * step apart and the same meter counted on or was reset.
 *
 * @throws InputError if a column is a running total in one file and not in another.
 */
export function bridgeTotals(role: Role, pieces: readonly Piece[]): Piece[] {
  const total = pieces.find(({ readings }) => readings);
  const other = total && pieces.find(({ readings, column }) => !readings && column === total.column);
  if (other) {
    throw new ChoiceError(
      `${quote(total.column)} looks like a running total in ${total.label}, but not in ${other.label}. Give --unit "${role}=${total.unit} total" or "${role}=${total.unit} per step".`,
      choiceOfTotal(role, total.unit),
    );
  }
  return pieces.flatMap((piece, i) => {
    const next = pieces.at(i + 1);
    if (!piece.readings || !next?.readings) return piece;
    const [last, first, end] = [piece.readings[1], next.readings[0], piece.endMs.length - 1];
    const [fromMs, toMs] = [piece.endMs[end], next.startMs[0]];
    const energy = first.totalMWh - (first.totalMWh < last.totalMWh ? 0 : last.totalMWh);
    const power = (energy * HOUR_MS) / (first.atMs - last.atMs);
    const isUsual = [piece, next].some(({ values }) => values.some((value) => power <= 2 * value));
    if (toMs <= fromMs || toMs - fromMs >= 1.5 * (fromMs - piece.startMs[end]) || !isUsual) return piece;
    const [startMs, endMs, values] = [fromMs, toMs, power].map((one) => Float64Array.of(one));
    return [piece, { ...next, startMs, endMs, values, faults: [], spread: [] }];
  });
}
