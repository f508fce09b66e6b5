import * as Plot from "@observablehq/plot";
import { group, min, pairs, range } from "d3-array";
import type { BarsMark, Positions } from "../../document.js";
import { withUnit } from "../../markup.js";
import { within } from "../axes/scale.js";
import { distinct } from "./distinct.js";
import type { Layer, Rulers } from "./layer.js";
import { numbersOf } from "./thin.js";
import { readX } from "./trace.js";

/** The share of its slot that a group of bars fills. */
const FILL = 0.78;
const MAX_BAR_PIXELS = 56;

/** Bars side by side, or stacked. Those that share a pixel merge into one that spans them all. */
export function barsLayer(marks: readonly BarsMark[], rulers: Rulers, colors: readonly string[]): Layer {
  const flat = rulers.y.scale === "category";
  const [along, across] = flat ? (["y", "x"] as const) : (["x", "y"] as const);
  const stacks = [...group(marks, (mark): unknown => mark.stack ?? mark).values()];
  const series = stacks.flatMap((stack, column) => {
    const members = stack.map((mark) => {
      const step = mark.step === true && !flat;
      const x = readX(rulers[along], mark[along], mark[across].length, step);
      const places = step ? x.subarray(1).map((end, i) => (x[i] + end) / 2) : x;
      return { mark, column, step, x, places, color: colors[marks.indexOf(mark)] };
    });
    const spans = stacked(
      members.map(({ places }) => places),
      stack.map((mark) => mark[across]),
    );
    return members.map((member, m) => ({ ...member, starts: spans[m][0], ends: rulers[across].read(spans[m][1]) }));
  });
  const { even, uneven } = rulers[along];
  const centres = distinct(series.flatMap(({ step, places }) => (step ? [] : [places]))).map(even);
  const slot = rulers[along].scale === "category" ? 1 : (min(pairs(centres, (a, b) => b - a)) ?? Infinity);
  rulers[along].widen([centres[0] - slot / 2, centres[centres.length - 1] + slot / 2].map(uneven));
  // On a log axis, bars rise from the power of ten below the shortest.
  const { low, high, scale } = rulers[across];
  if (low <= high) rulers[across].widen([scale === "log" ? 10 ** (Math.ceil(Math.log10(low)) - 1) : 0]);
  rulers.x.padded ||= flat;

  return (frame) => {
    const [side, value] = [frame[along], frame[across]];
    const span = even(side.domain[1]) - even(side.domain[0]);

    return series.map(({ mark, color, column, step, x, places, starts, ends }) => {
      const shared = marks.some((other) => other.label === mark.label && other.stack !== mark.stack);
      const label = withUnit(mark.label ?? "", shared ? mark.stack : null);
      if (!flat) frame.series.push({ x, values: mark.y, label, color });
      const share = (stacks.length > 1 || !step ? FILL : 1) / stacks.length;
      const room = step ? Math.abs(even(x[places.length]) - even(x[0])) / places.length : Math.min(slot, span);
      const width = Math.min(MAX_BAR_PIXELS, (share * side.length * room) / span);
      // A stepped bar's sides are values. Any other stands at one value, and its insets give it a width.
      const gap = (step || stacks.length > 1) && width > 4 ? 1 : Math.min(0, width - 1) || 0;
      const inset = (gap - (step ? 0 : width)) / 2;
      const shift = column - (stacks.length - 1) / 2;
      const edge = (half: number) => (i: number) => places[i] + (step ? (shift + half) * share * (x[i + 1] - x[i]) : 0);
      const [from, to] = side.domain.map((end, i) => uneven(even(end) + (step ? 0 : (i - 0.5) * room)));
      const isShown = (i: number): boolean =>
        Math.max(x[i], x[i + +step]) >= from && Math.min(x[i], x[i + +step]) <= to;
      const shown = range(places.length).filter((i) => isShown(i) && !Number.isNaN(ends[i]));
      const bars: Plot.RectOptions = {
        [`${along}1`]: edge(-0.5),
        [`${along}2`]: edge(0.5),
        [`${across}1`]: (i: number) => within(value, Math.min(starts[i] ?? 0, ends[i])),
        [`${across}2`]: (i: number) => within(value, Math.max(starts[i] ?? 0, ends[i])),
        [`d${along}`]: step ? 0 : shift * width,
        ...(flat ? { insetTop: inset, insetBottom: inset } : { insetLeft: inset, insetRight: inset }),
        fill: color,
      };
      const z = (i: number): number => Math.round(side.apply(places[i]));
      return Plot.rect(shown, Plot.groupZ({ x1: "min", x2: "max", y1: "min", y2: "max" }, { ...bars, z }));
    });
  };
}

/** Where each mark's bars start and end. Plot's transform runs ahead of the plot, so that the axis can fit the totals. */
function stacked(places: Float64Array[], values: Positions[]): [starts: number[], ends: Positions][] {
  if (values.length === 1) return [[[], values[0]]];
  const [x, y] = [places, values].map((columns) => columns.flatMap((column) => [...numbersOf(column)]));
  const { transform, y1, y2 }: Plot.RectOptions = Plot.stackY({ x, y });
  transform?.(y, [range(y.length)], {});
  const [starts, ends] = [y1, y2].map((column) => Array.from(Plot.valueof(y, column as Plot.ChannelValue) ?? []));
  return values.map(({ length }) => [starts.splice(0, length), ends.splice(0, length)]);
}
