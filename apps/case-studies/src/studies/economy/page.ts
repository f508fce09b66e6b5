import type { EconomyResult } from "@penstock/collocation";
import type { Section } from "@penstock/report";

/** The economy solved again as one of its features grows. */
export interface StorageResponse {
  feature: string;
  /** What measures the feature. */
  measure: string;
  /** What is changed and what is held still. */
  setting: string;
  /** Why storage should rise with it. */
  source: string;
  points: readonly { x: number; result: EconomyResult }[];
}

export function responseSection({ feature, measure, setting, points }: StorageResponse): Section {
  const x = points.map((point) => point.x);
  const stored = (errors: number): number[] =>
    points.map(({ result: { longRun } }) => longRun.meanStored + errors * longRun.standardErrors.stored);
  return {
    heading: `Storage and ${feature}`,
    blocks: [
      {
        kind: "chart",
        title: `Long-run stored energy against ${feature}`,
        caption: `${setting} Each point is solved on 24 × 40 nodes, and the band is two standard errors each way.`,
        x: { label: measure, unit: null },
        y: { label: "Mean stored energy", unit: "energy units" },
        marks: [
          { kind: "band", x, low: stored(-2), high: stored(2), color: "blue" },
          { kind: "line", x, y: stored(0), color: "blue" },
          { kind: "points", x, y: stored(0), color: "blue" },
        ],
      },
      {
        kind: "table",
        columns: [
          { label: measure, digits: 2 },
          { label: "Mean stored", digits: 4 },
          { label: "Mean fossil output", digits: 4 },
          { label: "Welfare gain", unit: "% of consumption", digits: 3 },
        ],
        rows: points.map(({ x, result: { longRun, welfare } }) => [
          x,
          longRun.meanStored,
          longRun.meanFossil,
          welfare.consumptionEquivalent && 100 * welfare.consumptionEquivalent,
        ]),
      },
    ],
  };
}
