// The charts of a switching rule, which the command and the studies share.
import type { Axis, Chart, Color, Mark, Values } from "@penstock/report";
import type { Region, SliceRule, SwitchingResult } from "@penstock/switching-control";

/** More rows than this would be thinner than a line. */
const MOST_ROWS = 200;

export const DEMAND_AXIS: Axis = { label: "Excess demand", unit: "MW" };

/** The two thresholds of a slice, with the name and colour that each has on every chart. */
export const THRESHOLDS = [
  { key: "chargeBelow", regions: "chargeRegions", name: "Charge", label: "Charge below", color: "blue" },
  { key: "dischargeAbove", regions: "dischargeRegions", name: "Discharge", label: "Discharge above", color: "orange" },
] as const;

export type ThresholdLines = Record<(typeof THRESHOLDS)[number]["key"], Values>;

export function columnsOf(
  slices: readonly Pick<SliceRule, keyof ThresholdLines>[],
): Record<keyof ThresholdLines, (number | null)[]> {
  return {
    chargeBelow: slices.map((slice) => slice.chargeBelow),
    dischargeAbove: slices.map((slice) => slice.dischargeAbove),
  };
}

/** A line for each threshold. `of` names the rule where a chart has two, and the second is dashed. */
export function thresholdLines(x: Values, columns: ThresholdLines, of?: string, dashed = false): Mark[] {
  const others: Color[] = ["purple", "red"];
  return THRESHOLDS.map(({ key, label, color }, i) => ({
    kind: "line",
    x,
    y: columns[key],
    label: of ? `${label}, ${of}` : label,
    color: dashed ? others[i] : color,
    dashed,
  }));
}

export function regionsChart({ slices, curves }: Pick<SwitchingResult, "slices" | "curves">, title: string): Chart {
  const [first, last] = [curves.x[0], curves.x[curves.x.length - 1]];
  const width = last - first;
  const shown = slices
    .flatMap((slice) => [slice.chargeBelow, slice.dischargeAbove])
    .filter((x): x is number => x !== null && x > first - 2 * width && x < last + 2 * width);
  const domain: [number, number] = [
    Math.min(first, ...shown.map((x) => x - width / 20)),
    Math.max(last, ...shown.map((x) => x + width / 20)),
  ];
  const thinnest = (domain[1] - domain[0]) / 250;
  const widened = ([low, high]: Region): Region =>
    low !== null && high !== null && high - low < thinnest
      ? [(low + high - thinnest) / 2, (low + high + thinnest) / 2]
      : [low, high];
  const stride = Math.ceil(slices.length / MOST_ROWS);
  const marks = THRESHOLDS.map(({ regions, name, color }): Mark => {
    const cells = slices.flatMap((slice, i) =>
      i % stride === 0 ? slice[regions].map((region) => ({ i, ends: widened(region) })) : [],
    );
    return {
      kind: "rect",
      label: name,
      color,
      x1: cells.map(({ ends }) => ends[0]),
      x2: cells.map(({ ends }) => ends[1]),
      y1: cells.map(({ i }) => i),
      y2: cells.map(({ i }) => Math.min(slices.length, i + stride)),
    };
  });
  return {
    kind: "chart",
    title,
    caption:
      "Each slice is filled in its charge regions and emptied in its discharge regions; elsewhere the store waits. A thin stripe is a region of a single point, where the store acts as excess demand passes through.",
    x: { ...DEMAND_AXIS, domain },
    y: { label: "Storage level", unit: "MWh", domain: [0, slices.length] },
    marks,
  };
}

export function valueChart({ curves }: SwitchingResult, unit: string): Chart {
  return {
    kind: "chart",
    title: "The value function",
    caption: "The expected discounted profit of following the rule for ever, from each level of excess demand.",
    x: DEMAND_AXIS,
    y: { label: "Value", unit },
    marks: [
      { kind: "line", x: curves.x, y: curves.fullValue, label: "Full store", color: "green" },
      { kind: "line", x: curves.x, y: curves.emptyValue, label: "Empty store", color: "purple" },
    ],
  };
}

export function priceChart({ curves, intervals, priceFit }: SwitchingResult, unit: string): Chart {
  const band: Mark[] =
    priceFit && intervals
      ? [
          {
            kind: "band",
            x: curves.x,
            ...intervals.price,
            label: `${confidenceText(intervals)} interval`,
            color: "green",
          },
        ]
      : [];
  return {
    kind: "chart",
    title: priceFit ? "The fitted price curve" : "The price curve",
    caption: priceFit
      ? `The mean price at each excess demand, made to rise. It accounts for ${Math.round(100 * priceFit.explained)}% of the variance of the price.`
      : undefined,
    x: DEMAND_AXIS,
    y: { label: "Price", unit: `${unit}/MWh` },
    marks: [...band, { kind: "line", x: curves.x, y: curves.price, label: "Price", color: "green" }],
  };
}

export function confidenceText({ confidence }: { confidence: number }): string {
  return `${Number((100 * confidence).toPrecision(6))}%`;
}
