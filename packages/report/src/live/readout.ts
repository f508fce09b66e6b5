import { bisector, least } from "d3-array";
import { hourText, periodText } from "../chart/clock.js";
import type { Dimension } from "../chart/dimension.js";
import type { Side } from "../chart/extent.js";
import { type Run, slice, summarize } from "../chart/thin.js";
import type { Axis, Chart } from "../document.js";
import { formatNumber } from "../format-number.js";
import { element, escapeText, textElement } from "../markup.js";
import type { Series, Shown } from "./shown.js";

/** A series is read with the nearest one if it has a value within this many pixels of it. */
const NEAR_PIXELS = 2;

/** What a series shows at one place along x. */
interface Reading extends Pick<Series, "label" | "color"> {
  /** The ends of the step or slice. They are equal for a single point. */
  from: number;
  to: number;
  /** The step's value or the slice's mean. A band has none. */
  value?: number;
  range: [low: number, high: number];
}

const runsOf = new WeakMap<Series, Run[]>();

/** Reads a series slice by slice, as it is thinned. With a `shift` of 1 or −1, it reads the next to that side. */
function read(series: Series, side: Side, at: number, shift: number): Reading | undefined {
  const { x, values, highs, label, color } = series;
  let runs = runsOf.get(series);
  if (!runs) {
    const slices = slice(x, values.length, side);
    runs = slices.ordered ? slices.runs.filter(({ start }) => !Number.isNaN(x[start])) : [];
    runsOf.set(series, runs);
  }
  const held = x.length > values.length;
  if (held && !(at >= x[0] && at <= x[values.length])) return undefined;
  const middle = ({ start, end }: Run): number => (x[start] + x[end - 1]) / 2;
  const index = held ? bisector(({ start }: Run) => x[start]).right(runs, at) - 1 : bisector(middle).center(runs, at);
  if (!runs[index + shift]) return undefined;
  const { start, end } = runs[index + shift];
  const [low, high] = [values, highs ?? values].map((column) => summarize(column, { start, end }));
  const to = held || end - start > 1 ? x[Math.min(end, x.length - 1)] : NaN;
  const value = highs ? undefined : low.mean;
  return {
    from: x[start],
    to: Number.isNaN(to) ? x[start] : to,
    label,
    color,
    value,
    range: [low.min, high.max],
  };
}

/** What the series in view show at a place along x. The first is the nearest, and of those the narrowest. */
export function readingsAt({ x, series }: Shown, at: number, shift = 0): { nearest?: Reading; all: Reading[] } {
  const readings = series
    .flatMap((one) => read(one, x, at, shift) ?? [])
    .filter(({ from, to }) => shift !== 0 || (to >= x.domain[0] && from <= x.domain[1]));
  const distance = ({ from, to }: Pick<Reading, "from" | "to">, place: number): number =>
    Math.max(from - place, place - to, 0);
  const nearest = least(readings, (a, b) => distance(a, at) - distance(b, at) || a.to - a.from - (b.to - b.from));
  if (!nearest) return { all: [] };
  const reach = x.invert(x.apply(nearest.to) + NEAR_PIXELS) - middleOf(nearest);
  return { nearest, all: readings.filter((reading) => distance(reading, middleOf(nearest)) <= reach) };
}

export function middleOf({ from, to }: Reading): number {
  return (from + to) / 2;
}

/** The place that is read, and a row for each series. */
export function readoutHtml(chart: Chart, axis: Dimension, nearest: Reading, all: readonly Reading[]): string {
  const rows = all.map(({ label, color, value, range: [low, high] }) => {
    const unit = color && chart.y.unit ? ` ${chart.y.unit}` : "";
    const spread = low === high ? numberText(low) : `${numberText(low)} to ${numberText(high)}`;
    const averaged = value !== undefined && low < high;
    const amount = Number.isNaN(low + high)
      ? "no value"
      : averaged
        ? `mean ${formatNumber(value)}${unit}`
        : spread + unit;
    return element(
      "div",
      {},
      element(
        "svg",
        { width: 8, height: 8, "aria-hidden": "true" },
        element("circle", { cx: 4, cy: 4, r: 4, fill: color ?? "none" }),
      ),
      element("span", {}, escapeText(`${label || chart.y.label} `)),
      textElement("b", `${amount} `),
      averaged ? textElement("small", `${spread} `) : "",
    );
  });
  return textElement("strong", `${placeText(chart.x, axis, nearest)} `) + rows.join("");
}

function placeText({ label, unit }: Axis, axis: Dimension, reading: Reading): string {
  if (axis.scale === "time") return periodText(reading.from, reading.to, axis.zone);
  if (axis.scale === "category") return axis.names[Math.round(middleOf(reading))] ?? "";
  const ends = [...new Set([reading.from, reading.to])];
  if (axis.clock) return ends.map(hourText).join("–");
  const texts = ends.map((end) => (Number.isInteger(end) && end < 1e4 ? String(end) : numberText(end)));
  return `${label} ${texts.join(" to ")} ${unit ?? ""}`.trim();
}

/** Six significant digits, which is what a page keeps of a long column. */
function numberText(value: number): string {
  const rounded = Number(value.toPrecision(6));
  const plain = Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e15;
  return formatNumber(rounded, plain ? (String(rounded).split(".")[1]?.length ?? 0) : undefined);
}
