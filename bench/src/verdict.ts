import type { BenchCase } from "./case.js";
import type { Measurement } from "./measure.js";

export const HEADINGS = [
  "Work",
  "Time",
  "Cold",
  "Beside",
  "Its time",
  "Cold",
  "Ratio",
  "Floor, aim",
  "Peak MB",
  "Verdict",
];

const rounded = (value: number): string => Number(value.toPrecision(3)).toLocaleString("en-US");
const duration = (ms: number): string => (ms < 1000 ? `${rounded(ms)} ms` : `${rounded(ms / 1000)} s`);

/** A case's row of the table, and whether it keeps its floors. */
export function judge(
  { title, target, mostMs, mostMB }: BenchCase,
  measured: Measurement,
): { row: string[]; passed: boolean } {
  const { subject, peer, speedUp = Number.NaN, isUnfinished, disagreement } = measured;
  const { peakMB = 0 } = subject;
  const isCost = target ? "ceiling" in target : speedUp < 1;
  const ratio = isCost ? 1 / speedUp : speedUp;
  const meets = (limit: number | undefined): boolean =>
    limit === undefined || (isCost ? ratio <= limit : ratio >= limit);
  const limit = target && ("floor" in target ? target.floor : target.ceiling);

  // A peer that ran out of time shows only that the ratio is better than this.
  const isJudged = peer !== undefined && !isUnfinished;
  const [more, bound] = isUnfinished ? ["more than ", isCost ? "less than " : "more than "] : ["", ""];
  const aimNote = isJudged && !meets(target?.aim) ? "aim missed" : "ok";

  const faults = [
    disagreement && `ANSWERS DIFFER: ${disagreement}`,
    mostMs !== undefined && subject.medianMs > mostMs && `OVER ${mostMs} ms`,
    isJudged && !meets(limit) && "FLOOR MISSED",
    mostMB !== undefined && peakMB > mostMB && `OVER ${mostMB} MB`,
  ].filter(Boolean);
  const row = [
    title,
    duration(subject.medianMs),
    duration(subject.coldMs),
    peer?.name ?? "",
    peer ? more + duration(peer.medianMs) : "",
    peer && !isUnfinished ? duration(peer.coldMs) : "",
    peer ? `${bound}${rounded(ratio)}× ${isCost ? "the time" : "faster"}` : "",
    [limit, target?.aim].flatMap((bound) => (bound === undefined ? [] : `${rounded(bound)}×`)).join(", "),
    peakMB.toFixed(0) + (peer?.peakMB ? `, beside ${peer.peakMB.toFixed(0)}` : ""),
    faults.join("; ") || (isUnfinished ? "the peer was stopped, so answers were not compared" : aimNote),
  ];
  return { row, passed: faults.length === 0 };
}
