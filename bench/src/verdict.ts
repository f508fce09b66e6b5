import type { BenchCase } from "./case.js";
import type { Measurement } from "./measure.js";

export const HEADINGS = ["Work", "Time", "Beside", "Its time", "Ratio", "Floor, aim", "Peak MB", "Verdict"];

const rounded = (value: number): string => Number(value.toPrecision(3)).toLocaleString("en-US");
const duration = (ms: number): string => (ms < 1000 ? `${rounded(ms)} ms` : `${rounded(ms / 1000)} s`);

/** A case's row of the table, and whether it keeps its floors. */
export function judge(
  { title, target, mostMs, mostMB }: BenchCase,
  measured: Measurement,
): { row: string[]; passed: boolean } {
  const { subject, peer, speedUp = Number.NaN, peakMB, disagreement } = measured;
  const isCost = target ? "ceiling" in target : speedUp < 1;
  const ratio = isCost ? 1 / speedUp : speedUp;
  const meets = (limit: number | undefined): boolean =>
    limit === undefined || (isCost ? ratio <= limit : ratio >= limit);
  const limit = target && ("floor" in target ? target.floor : target.ceiling);

  const faults = [
    disagreement && `ANSWERS DIFFER: ${disagreement}`,
    !meets(limit) && "FLOOR MISSED",
    mostMs !== undefined && subject.medianMs > mostMs && `OVER ${mostMs} ms`,
    mostMB !== undefined && peakMB > mostMB && `OVER ${mostMB} MB`,
  ].filter(Boolean);
  const row = [
    title,
    duration(subject.medianMs),
    peer?.name ?? "",
    peer ? duration(peer.medianMs) : "",
    peer ? `${rounded(ratio)}× ${isCost ? "the time" : "faster"}` : "",
    [limit, target?.aim].flatMap((bound) => (bound === undefined ? [] : `${rounded(bound)}×`)).join(", "),
    peakMB.toFixed(0),
    faults.join("; ") || (meets(target?.aim) ? "ok" : "aim missed"),
  ];
  return { row, passed: faults.length === 0 };
}
