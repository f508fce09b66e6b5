// The options of Plot's axes: which ticks they have, and how those read.
import type * as Plot from "@observablehq/plot";
import { range, ticks as roundTicks } from "d3-array";
import { formatNumber, withExponent } from "../format-number.js";
import { MUTED } from "../palette.js";
import { hourTicks, timeTicks } from "./clock.js";
import type { Side } from "./extent.js";
import { LINE_HEIGHT, SPACING, tallest, widest, wrap } from "./text.js";

const STYLE = { ...SPACING, color: MUTED.light, strokeOpacity: 0.6, labelArrow: false, shapeRendering: "crispEdges" };
const LEFT = { tickSize: 0, tickPadding: 8, labelAnchor: "top" } as const;
const BELOW = { tickSize: 4, tickPadding: 4, labelAnchor: "center" } as const;
const SLANTED = { tickRotate: -45, textOverflow: "ellipsis-middle" } as const;
const SUFFIXES = [
  [1e9, "bn"],
  [1e6, "M"],
  [1e3, "k"],
] as const;

/** An axis mark's data and options, and the room that it needs, since Plot's margins do not follow its labels. */
type Guide = { ticks: number[]; options: Plot.AxisOptions; margin: number };
/** Ticks and their texts. */
type Labels = Map<number, string>;

/** The y axis, with about `count` ticks. Rows' names wrap at `room`. */
export function axisY(y: Side, count: number, room: number): Guide {
  const lines = y.length / y.names.length / LINE_HEIGHT;
  const labels = y.scale === "category" ? named(y, Math.ceil(1.13 / lines), room, lines) : labelled(y, count);
  return { ...ticksOf(y, labels, LEFT), margin: Math.min(room, widest(labels.values())) + 10 };
}

/** The x axis. Names are wrapped if they fit, skipped if they are a long run of short ones (such as months), or else slanted. */
export function axisX(x: Side): Guide {
  const level = (labels: Labels): Guide => ({
    ...ticksOf(x, labels, { ...BELOW, render: withinWidth }),
    margin: 8 + Math.max(LINE_HEIGHT, tallest(labels.values())),
  });
  if (x.scale !== "category") {
    const usual = Math.max(4, Math.round(x.length / 90));
    const labels = labelled(x, usual);
    const width = x.scale === "linear" ? widest(labels.values()) : 0;
    // Round numbers may come to 1.6 times the ticks that are asked for.
    const most = Math.max(1, x.length / (1.6 * (width + 8)));
    return level(most < usual ? labelled(x, most) : labels);
  }
  const [pitch, width] = [x.length / x.names.length, widest(x.names)];
  if (widest(x.names.flatMap((name) => name.split(/\s/))) <= pitch - 6) return level(named(x, 1, pitch - 6, 4));
  const least = Math.ceil((width + 12) / pitch);
  const stride = [2, 3, 4, 6].find((round) => round >= least) ?? 12 * Math.ceil(least / 12);
  if (x.names.length >= 12 && width < 64) return level(named(x, stride, width, 1));
  // The first label runs down to the left, where there is only the margin.
  const room = Math.min(90, 1.4 * (pitch / 2 + 40));
  const labels = named(x, Math.ceil((1.3 * LINE_HEIGHT) / pitch), width, 1);
  const margin = Math.ceil(20 + 0.72 * Math.min(room, width));
  return { ...ticksOf(x, labels, { ...BELOW, ...SLANTED, lineWidth: room / 12 }), margin };
}

function ticksOf(side: Side, labels: Labels, style: Plot.AxisOptions): Omit<Guide, "margin"> {
  const ticks = side.data === "none" && !side.fixed ? [] : [...labels.keys()];
  // As a `tickFormat`, Plot would leave some of a log axis's labels blank.
  return { ticks, options: { ...STYLE, ...style, text: (at: number) => labels.get(at) } };
}

/** The last label slides left rather than run off the page. */
const withinWidth: Plot.RenderFunction = (index, scales, values, box, context, next) => {
  const { x = [], text } = values;
  for (const i of text ? index : []) x[i] = Math.min(x[i], box.width - widest([text?.[i]]) / 2);
  return next?.(index, scales, values, box, context) ?? null;
};

/** Every `stride`th name, in lines no wider than `room`. */
function named({ names }: Side, stride: number, room: number, maxLines: number): Labels {
  return new Map(range(0, names.length, stride).map((i) => [i, wrap(names[i], room, Math.floor(maxLines))]));
}

/** About `count` round values. Plot knows no zone's clock, and crowds a log axis with unnamed grid lines. */
function labelled({ scale, clock, zone, length, whole, domain: [low, high] }: Side, count: number): Labels {
  if (scale === "time") return timeTicks(low, high, length, zone);
  if (clock) return hourTicks(low, high, count);
  const even = roundTicks(low, high, whole ? Math.min(count, high - low) : count);
  if (scale !== "log" || high < 10 * low) return new Map(even.map((at) => [at, numberText(at, even)]));
  const [from, to] = [Math.log10(low), Math.log10(high)];
  const values =
    to - from > count / 2
      ? roundTicks(from, to, Math.min(count, to - from)).map((power) => +`1e${power}`)
      : range(Math.floor(from), to + 1).flatMap((power) => [1, 2, 5].map((digit) => +`${digit}e${power}`));
  const plain = low >= 3e-5 && high < 1e7;
  const text = (at: number): string => (plain || at === 1 ? formatNumber(at) : withExponent(at, 12));
  return new Map(values.filter((at) => at >= low && at <= high).map((at) => [at, text(at)]));
}

/** One style for all of an axis's numbers. Plot's own has no "k" or "M", nor an exponent. */
function numberText(value: number, ticks: readonly number[]): string {
  if (value === 0) return "0";
  if (ticks.length < 2) return formatNumber(value);
  const largest = Math.max(...ticks.map(Math.abs));
  if (largest >= 1e12 || largest < 1e-3) return withExponent(value, 12).replace(/^-/, "−");
  const step = Math.abs(ticks[1] - ticks[0]);
  const suits = (size: number): boolean => largest >= Math.max(size, 1e5) && step >= Math.max(size / 100, 1e3);
  const [size, suffix] = SUFFIXES.find(([size]) => suits(size)) ?? [1, ""];
  // A step is 1, 2 or 5 times a power of ten, but for rounding noise.
  const digits = Math.max(0, -Math.floor(Math.log10((1.5 * step) / size)));
  const text = formatNumber(value / size, Math.min(20, digits)).replace("-", "−") + suffix;
  const years = ticks[0] >= 1800 && largest <= 2200;
  return years ? text.replace(",", "") : text;
}
