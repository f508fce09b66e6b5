import { group, min, pairs } from "d3-array";
import type { BarsMark, Positions } from "../../document.js";
import { withUnit } from "../../markup.js";
import { distinct } from "./distinct.js";
import type { Layer, Rulers } from "./layer.js";
import { addProbe } from "./probe.js";
import { type Box, boxes } from "./shapes.js";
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
    const totals = { up: new Map<number, number>(), down: new Map<number, number>() };
    return stack.map((mark) => {
      const step = mark.step === true && !flat;
      const x = readX(rulers[along], mark[along], mark[across].length, step);
      const places = step ? x.subarray(1).map((end, i) => (x[i] + end) / 2) : x;
      const { starts, ends } =
        stack.length > 1 ? pile(mark[across], places, totals) : { starts: [], ends: mark[across] };
      const color = colors[marks.indexOf(mark)];
      return {
        mark,
        color,
        column,
        step,
        x,
        places,
        starts: rulers[across].locate(starts),
        ends: rulers[across].read(ends),
      };
    });
  });
  const centres = distinct(series.flatMap(({ step, places }) => (step ? [] : [places])));
  const slot = rulers[along].scale === "category" ? 1 : (min(pairs(centres, (a, b) => b - a)) ?? Infinity);
  if (slot < Infinity) rulers[along].include([centres[0] - slot / 2, centres[centres.length - 1] + slot / 2]);

  // On a log axis, bars rise from the power of ten below the shortest.
  const logarithmic = rulers[across].scale === "log";
  const { low, high } = rulers[across];
  if (low <= high) rulers[across].include([logarithmic ? Math.ceil(low) - 1 : 0]);
  rulers.x.padded ||= flat;

  return (frame) => {
    const [side, value] = [frame[along], frame[across]];
    const base = value.pixelWithin(logarithmic ? -Infinity : 0);
    const evenPitch = Math.min(
      MAX_BAR_PIXELS,
      (FILL * Math.min(slot * side.pixelsPerUnit, side.length)) / stacks.length,
    );

    const drawn = series.map(({ mark, color, column, step, x, places, starts, ends }) => {
      const shared = marks.some((other) => other.label === mark.label && other.stack !== mark.stack);
      if (!flat)
        addProbe(frame, { x, values: mark.y, label: withUnit(mark.label ?? "", shared ? mark.stack : null), color });
      const bars = new Map<number, Box>();
      places.forEach((place, i) => {
        const room = step ? Math.abs(side.pixel(x[i + 1]) - side.pixel(x[i])) : 0;
        const pitch = step ? (stacks.length > 1 ? FILL * room : room) / stacks.length : evenPitch;
        const centre = side.pixel(place) + (column - (stacks.length - 1) / 2) * pitch;
        const half = Math.max(1, (step || stacks.length > 1) && pitch > 4 ? pitch - 1 : pitch) / 2;
        if (!(centre + half >= 0 && centre - half <= side.length) || Number.isNaN(ends[i])) return;
        const key = pitch < 1 ? Math.round(centre) : centre;
        const [start, end] = [
          Number.isFinite(starts[i]) ? value.pixelWithin(starts[i]) : base,
          value.pixelWithin(ends[i]),
        ];
        const [, from, , to] = bars.get(key) ?? [0, start, 0, start];
        bars.set(key, [key - half, Math.min(from, start, end), key + half, Math.max(to, start, end)]);
      });
      return boxes(
        Array.from(bars.values(), ([a, b, c, d]): Box => (flat ? [b, a, d, c] : [a, b, c, d])),
        { fill: color },
      );
    });
    return drawn.join("");
  };
}

/** Sets each value on the total so far at its place: positive ones upwards and negative ones downwards. */
function pile(
  values: Positions,
  places: Float64Array,
  totals: Record<"up" | "down", Map<number, number>>,
): Record<"starts" | "ends", Positions> {
  const [starts, ends] = [places.map(() => NaN), places.map(() => NaN)];
  places.forEach((place, i) => {
    const value = values[i];
    if (typeof value !== "number" || !Number.isFinite(value)) return;
    const total = value < 0 ? totals.down : totals.up;
    starts[i] = total.get(place) ?? NaN;
    ends[i] = (total.get(place) ?? 0) + value;
    total.set(place, ends[i]);
  });
  return { starts, ends };
}
