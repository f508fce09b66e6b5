import { least } from "d3-array";
import { hourText, periodText } from "../chart/axes/clock.js";
import type { Ruler } from "../chart/axes/ruler.js";
import type { Frame } from "../chart/marks/layer.js";
import type { Reading } from "../chart/marks/reading.js";
import type { Axis, Chart } from "../document.js";
import { formatNumber } from "../format-number.js";
import { element, escapeText, textElement } from "../markup.js";

/** A series is read with the nearest one if it has a value within this many pixels of it. */
const NEAR_PIXELS = 2;

/** What the series in view show at a coordinate. The first is the nearest, and of those the narrowest. */
export function readingsAt({ x, probes }: Frame, at: number, shift = 0): { nearest?: Reading; all: Reading[] } {
  const readings = probes
    .flatMap((probe) => probe(at, shift) ?? [])
    .filter(({ from, to }) => shift !== 0 || (to >= x.low && from <= x.high));
  const distance = ({ from, to }: Pick<Reading, "from" | "to">, place: number): number =>
    Math.max(from - place, place - to, 0);
  const nearest = least(readings, (a, b) => distance(a, at) - distance(b, at) || a.to - a.from - (b.to - b.from));
  if (!nearest) return { all: [] };
  const reach = (nearest.to - nearest.from) / 2 + NEAR_PIXELS / x.pixelsPerUnit;
  return { nearest, all: readings.filter((reading) => distance(reading, middleOf(nearest)) <= reach) };
}

export function middleOf({ from, to }: Reading): number {
  return (from + to) / 2;
}

/** The place that is read, and a row for each series. */
export function readoutHtml(chart: Chart, ruler: Ruler, nearest: Reading, all: readonly Reading[]): string {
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
  return textElement("strong", `${placeText(chart.x, ruler, nearest)} `) + rows.join("");
}

function placeText({ label, unit }: Axis, ruler: Ruler, reading: Reading): string {
  if (ruler.scale === "time") return periodText(reading.from, reading.to, ruler.zone);
  if (ruler.scale === "category") return ruler.names()[Math.round(middleOf(reading))] ?? "";
  const ends = [...new Set([reading.from, reading.to])].map((end) => (ruler.scale === "log" ? 10 ** end : end));
  if (ruler.clock) return ends.map(hourText).join("–");
  const texts = ends.map((end) => (Number.isInteger(end) && end < 1e4 ? String(end) : numberText(end)));
  return `${label} ${texts.join(" to ")} ${unit ?? ""}`.trim();
}

/** Six significant digits, which is what a page keeps of a long column. */
function numberText(value: number): string {
  const rounded = Number(value.toPrecision(6));
  const plain = Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e15;
  return formatNumber(rounded, plain ? (String(rounded).split(".")[1]?.length ?? 0) : undefined);
}
