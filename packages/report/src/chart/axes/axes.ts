// The options of Plot's axes, and the room that their labels need, since Plot's margins do not follow its labels.
import * as Plot from "@observablehq/plot";
import { max, range, ticks as roundTicks, tickStep } from "d3-array";
import { format, formatPrefix, precisionFixed, precisionPrefix } from "d3-format";
import { formatNumber, withExponent } from "../../format-number.js";
import { HAIRLINE, MUTED } from "../../palette.js";
import { FONT_SIZE, fitted, LINE_HEIGHT, widest, wrap } from "../text.js";
import { hourTicks, timeTicks } from "./clock.js";
import type { Scale } from "./scale.js";

/** The room between the frame and a tick's label. */
const GAP = 8;
const SLANTED_WIDTH = 90;
const SLANTED = { tickRotate: -45, textOverflow: "ellipsis-middle" } as const;
const STYLE = { label: null, color: MUTED.light, strokeOpacity: 0.6, lineHeight: LINE_HEIGHT / FONT_SIZE };
const GRID = { stroke: HAIRLINE.light, strokeOpacity: 1 };

interface Ticks {
  ticks: number[];
  /** As a `tickFormat`, Plot would leave some of a log axis's labels blank. */
  text(value: number): string;
  /** The lines of each label. */
  lines: string[][];
}

/** How categories are named: every `stride`th one, in lines no wider than `room`. */
type Names = { stride: number; room: number; maxLines: number; slanted?: boolean };

/** About how many ticks suit an upright axis. */
export const uprightTicks = (height: number): number => Math.max(height < 150 ? 2 : 4, Math.round(height / 52));

type Guide = { marks: Plot.Markish; grid: Plot.Markish; margin: number };

/** The y axis and its grid. The names of categories wrap at `room`. */
export function axisY(y: Scale, room: number): Guide {
  const row = y.length / y.ruler.categories.size;
  const names = { stride: Math.ceil((LINE_HEIGHT + 2) / row), room, maxLines: Math.floor(row / LINE_HEIGHT) };
  const { lines, ...ticks } = ticksOf(y, uprightTicks(y.length), names);
  const cut = y.ruler.scale === "category" && fitted(room);
  return {
    marks: Plot.axisY({ ...STYLE, ...ticks, ...cut, tickSize: 0, tickPadding: GAP }),
    grid: Plot.gridY({ ...GRID, ...ticks }),
    margin: Math.min(room, widest(lines.flat())) + GAP + 2,
  };
}

/** The x axis and its grid, in a chart of this width. */
export function axisX(x: Scale, width: number, tickSize = 4): Guide {
  const names = x.ruler.scale === "category" ? columns(x) : undefined;
  const usual = Math.max(4, Math.round(x.length / 90));
  const first = ticksOf(x, usual, names);
  const labelWidth = Math.min(names?.room ?? Infinity, widest(first.lines.flat()));
  // Round numbers may come to 1.6 times the ticks that are asked for.
  const roomy = Math.max(1, x.length / (1.6 * (labelWidth + GAP)));
  const { lines, ...ticks } = roomy < usual && !names ? ticksOf(x, roomy) : first;
  const cut = names && { ...fitted(names.room), ...(names.slanted && SLANTED) };
  const height = names?.slanted
    ? 0.72 * labelWidth + FONT_SIZE
    : LINE_HEIGHT * (max(lines, ({ length }) => length) || 1);
  // The last label slides left rather than run off the page.
  const render: Plot.RenderFunction = (index, scales, values, dimensions, context, next) => {
    const { x = [], text } = values;
    for (const i of text && !names ? index : []) x[i] = Math.min(x[i], width - widest(text?.[i].split("\n")) / 2);
    return next?.(index, scales, values, dimensions, context) ?? null;
  };
  return {
    marks: Plot.axisX({ ...STYLE, ...ticks, ...cut, tickSize, tickPadding: 4, render }),
    grid: Plot.gridX({ ...GRID, ...ticks }),
    margin: Math.ceil(tickSize + 4 + height),
  };
}

/** Names are wrapped if they fit, skipped if they are a long run of short ones (such as months), or else slanted. */
function columns({ ruler, length }: Scale): Names {
  const names = ruler.names();
  const [pitch, width] = [length / Math.max(1, names.length), widest(names)];
  if (widest(names.flatMap((name) => name.split(/\s/))) <= pitch - 6)
    return { stride: 1, room: pitch - 6, maxLines: 4 };
  if (names.length >= 12 && width < 64) {
    const least = Math.ceil((width + 12) / pitch);
    const stride = [2, 3, 4, 6].find((round) => round >= least) ?? 12 * Math.ceil(least / 12);
    return { stride, room: stride * pitch, maxLines: 1 };
  }
  // The first label runs down to the left, where there is only the margin.
  const room = Math.min(SLANTED_WIDTH, 1.4 * (pitch / 2 + 40));
  return { stride: Math.ceil((1.3 * LINE_HEIGHT) / pitch), room, maxLines: 1, slanted: true };
}

/** About `count` ticks; or the names of categories; or none if nothing lies on the axis. */
function ticksOf({ ruler, length, domain: [low, high] }: Scale, count: number, names?: Names): Ticks {
  const listed = (ticks: Map<number, string[]>): Ticks => ({
    ticks: [...ticks.keys()],
    text: (at) => ticks.get(at)?.join("\n") ?? "",
    lines: [...ticks.values()],
  });
  if (!ruler.fixed && ruler.low > ruler.high) return listed(new Map());
  if (names && ruler.scale === "category") {
    const all = ruler.names();
    return listed(
      new Map(range(0, all.length, names.stride).map((i) => [i, wrap(all[i], names.room, names.maxLines)])),
    );
  }
  if (ruler.scale === "time") return listed(timeTicks(low, high, length, ruler.zone));
  if (ruler.clock) return listed(hourTicks(low, high, count));
  if (ruler.scale === "log" && high >= 10 * low) {
    const plain = low >= 3e-5 && high < 1e7;
    const text = (value: number): string => (plain || value === 1 ? formatNumber(value) : withExponent(value, 12));
    return listed(new Map(logTicks(low, high, count).map((value) => [value, [text(value)]])));
  }
  const most = ruler.whole && Math.floor(high) > Math.ceil(low) ? Math.min(count, high - low) : count;
  const values = roundTicks(low, high, most);
  const style = numberFormat(values[0], Math.max(...values.map(Math.abs)), tickStep(low, high, most));
  const text = (value: number): string => (value === 0 ? "0" : style(value).replace(/^-/, "−").replace("G", "bn"));
  return listed(new Map(values.map((value) => [value, [text(value)]])));
}

/** Powers of ten, with their doubles and halves if there is room. Plot's own ticks crowd the grid with unnamed lines. */
function logTicks(low: number, high: number, count: number): number[] {
  const [from, to] = [Math.log10(low), Math.log10(high)];
  if (to - from > count / 2) return roundTicks(from, to, Math.min(count, to - from)).map((power) => +`1e${power}`);
  const values = range(Math.floor(from), to + 1).flatMap((power) => [1, 2, 5].map((digit) => +`${digit}e${power}`));
  return values.filter((value) => value >= low && value <= high);
}

/** One style for all of an axis's numbers. Plot's own has no "k" or "M", nor an exponent. */
function numberFormat(first: number, largest: number, step: number): (value: number) => string {
  if (!(largest < 1e12 && largest >= 1e-3)) return (value) => withExponent(value, 12);
  const prefix =
    [1e9, 1e6].find((size) => largest >= size && step >= size / 100) ?? (largest >= 1e5 && step >= 1e3 && 1e3);
  if (prefix) return formatPrefix(`,.${precisionPrefix(step, prefix)}`, prefix);
  const years = first >= 1800 && largest <= 2200;
  return format(`${years ? "" : ","}.${precisionFixed(step)}f`);
}
