import type { Reading } from "../table/reading.js";
import { counted } from "../text/wording.js";
import { typicalDistance } from "../time/step-lengths.js";
import type { WallTimes } from "./wall-times.js";

/** The most rows in a run of wrong offsets: an hour of five-minute steps. */
const LONGEST_RUN = 12;

/**
 * Corrects, in place, a few offsets that contradict an otherwise regular clock. A run of rows is corrected if the rows on
 * both sides of it are in step, and its own times are in step too once they have the offset of either side.
 */
export function mendOffsets(reading: Reading, { dayMs, timeMs, offsetMs }: WallTimes): void {
  if (!offsetMs?.some((offset) => offset !== offsetMs[0] && !Number.isNaN(offset))) return;
  const instant = (row: number): number => dayMs[row] + timeMs[row] - offsetMs[row];
  const stepMs = typicalDistance(offsetMs.slice(0, 200).map((_, row) => instant(row)));
  const mends = new Map<number, number>();
  for (let before = 0; before < offsetMs.length - 2 && stepMs; before++) {
    const due = (row: number): number => instant(before) + (row - before) * stepMs;
    let after = before + 1;
    while (after <= before + LONGEST_RUN && instant(after) !== due(after)) after++;
    if (after === before + 1 || instant(after) !== due(after)) continue;
    const rows = Array.from({ length: after - before - 1 }, (_, k) => before + 1 + k);
    const needed = rows.map((row) => dayMs[row] + timeMs[row] - due(row));
    if (!needed.every((offset) => offset === offsetMs[before] || offset === offsetMs[after])) continue;
    for (const [k, row] of rows.entries()) mends.set(row, needed[k]);
    before = after - 1;
  }
  if (mends.size === 0 || mends.size > Math.max(3, offsetMs.length / 20)) return;
  for (const [row, offset] of mends) offsetMs[row] = offset;
  const [first] = mends.keys();
  reading.warn(
    `In ${counted(mends.size, "row")}, from row ${reading.rowNumbers[first]}, the offset contradicts the regular clock of the others. The clock was followed.`,
  );
}
