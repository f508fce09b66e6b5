// A switching rule's thresholds and their intervals, slice by slice.
import { formatNumber, type Mark, type Section, type TableBlock } from "@penstock/report";
import type { ConfidenceInterval, Region, SwitchingIntervals, SwitchingResult } from "@penstock/switching-control";
import { roundedText } from "../frame/page/numbers.js";
import { columnsOf, confidenceText, DEMAND_AXIS, THRESHOLDS } from "./charts.js";

const MOST_ROWS = 11;
const MOST_REGIONS = 6;

export function megawatts(x: number): string {
  return `${rounded(x)} MW`;
}

function rounded(x: number): string {
  return Math.abs(x) >= 100 ? formatNumber(x, 0) : roundedText(x, 3);
}

function endText(x: number | null): string {
  return x === null ? "none" : rounded(x);
}

export function intervalText(interval: ConfidenceInterval): string {
  return interval.map(endText).join(" to ");
}

/** "below 100, at 250 and above 900 MW". */
export function regionsText(regions: readonly Region[]): string {
  if (regions.length === 0) return "never";
  if (regions.length > MOST_REGIONS) return `in ${regions.length} regions`;
  if (regions[0].every((end) => end === null)) return "always";
  const parts = regions.map(([low, high]) => {
    const [from, to] = [low, high].map((end) => (end === null ? null : rounded(end)));
    if (from === null || to === null) return from === null ? `below ${to}` : `above ${from}`;
    return from === to ? `at ${from}` : `from ${from} to ${to}`;
  });
  return `${new Intl.ListFormat("en-GB").format(parts)} MW`;
}

/** The first slice, the last, and some evenly between. */
function sampled(count: number): number[] {
  const stride = Math.ceil(count / (MOST_ROWS - 1));
  return Array.from({ length: count }, (_, i) => i).filter((i) => i % stride === 0 || i === count - 1);
}

export function slicesTable({ slices }: SwitchingResult): TableBlock {
  const rows = sampled(slices.length);
  const shifted = slices[0].shifted ? THRESHOLDS : [];
  const notes = [
    rows.length < slices.length && "regions.csv has every slice.",
    shifted.length > 0 && "Shifted demand is excess demand plus what the temperature adds; it sets the price.",
  ];
  return {
    kind: "table",
    caption: notes.filter(Boolean).join(" ") || undefined,
    columns: [
      { label: "Slice" },
      ...THRESHOLDS.map(({ name }) => ({ label: name })),
      ...shifted.map(({ label }) => ({ label: `${label}, in shifted demand`, unit: "MW", digits: 0 })),
    ],
    rows: rows.map((i) => [
      i,
      ...THRESHOLDS.map(({ regions }) => regionsText(slices[i][regions])),
      ...shifted.map(({ key }) => slices[i].shifted?.[key] ?? null),
    ]),
  };
}

export function intervalsSection({ slices }: SwitchingResult, intervals: SwitchingIntervals): Section {
  const edges = Array.from({ length: slices.length + 1 }, (_, level) => level);
  const marks = THRESHOLDS.flatMap(({ key, label, color }): Mark[] => {
    const [low, high] = [0, 1].map((end) => intervals.slices.map((slice) => slice[key][end]));
    return [
      { kind: "band", x: edges, low, high, step: true, label, color },
      { kind: "line", x: edges, y: columnsOf(slices)[key], step: true, label, color },
    ];
  });
  return {
    heading: "How sure the rule is",
    blocks: [
      {
        kind: "chart",
        title: `Thresholds with their ${confidenceText(intervals)} intervals`,
        caption: `From ${intervals.replicates} resamples of the data in blocks of ${formatNumber(intervals.blockHours, 0)} hours, each learned and solved again. They cover chance in the data, not a wrong model. A band has a gap where many resamples had no such threshold.`,
        x: { label: "Storage level", unit: "MWh" },
        y: DEMAND_AXIS,
        marks,
      },
      {
        kind: "table",
        caption:
          "Charge below is the top of the lowest charge region, and discharge above the bottom of the highest discharge region.",
        columns: [{ label: "Slice" }, ...THRESHOLDS.map(({ label }) => ({ label, unit: "MW" }))],
        rows: sampled(slices.length).map((i) => [
          i,
          ...THRESHOLDS.map(({ key }) => `${endText(slices[i][key])} (${intervalText(intervals.slices[i][key])})`),
        ]),
      },
    ],
  };
}
