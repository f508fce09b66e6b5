import type { BarsMark } from "../../document.js";
import { distinct } from "./distinct.js";
import type { Layer, Rulers } from "./layer.js";
import { type Box, boxes } from "./shapes.js";

/** The share of its slot that a group of bars fills. */
const FILL = 0.78;
const MAX_BAR_PIXELS = 56;

/** Bars side by side. Those that share a pixel merge into one that spans them all. */
export function barsLayer(marks: readonly BarsMark[], rulers: Rulers, colors: readonly string[]): Layer {
  const flat = rulers.y.scale === "category";
  const [along, across] = flat ? (["y", "x"] as const) : (["x", "y"] as const);
  const series = marks.map((mark) => ({
    places: rulers[along].read(mark[along]),
    values: rulers[across].read(mark[across]),
  }));
  const centres = distinct(series.map(({ places }) => places));
  const gap = centres.reduce(
    (least, centre, i) => (i > 0 ? Math.min(least, centre - centres[i - 1]) : least),
    Infinity,
  );
  const slot = rulers[along].scale === "category" ? 1 : gap;
  if (slot < Infinity) rulers[along].include([centres[0] - slot / 2, centres[centres.length - 1] + slot / 2]);

  // On a log axis, bars rise from the power of ten below the shortest.
  const logarithmic = rulers[across].scale === "log";
  const { low, high } = rulers[across];
  if (low <= high) rulers[across].include([logarithmic ? Math.ceil(low) - 1 : 0]);
  rulers.x.padded ||= flat;

  return (frame) => {
    const room = Math.min(slot * frame[along].pixelsPerUnit, frame[along].length);
    const pitch = Math.min(MAX_BAR_PIXELS, (FILL * room) / marks.length);
    const width = Math.max(1, marks.length > 1 && pitch > 4 ? pitch - 1 : pitch);
    const base = frame[across].pixelWithin(logarithmic ? -Infinity : 0);

    return series.map(({ places, values }, m) => {
      const spans = new Map<number, [number, number]>();
      places.forEach((place, i) => {
        if (!frame[along].shows(place) || Number.isNaN(values[i])) return;
        const centre = frame[along].pixel(place) + (m - (marks.length - 1) / 2) * pitch;
        const key = pitch < 1 ? Math.round(centre) : centre;
        const end = frame[across].pixelWithin(values[i]);
        const [from, to] = spans.get(key) ?? [base, base];
        spans.set(key, [Math.min(from, end), Math.max(to, end)]);
      });
      const bars = Array.from(spans, ([centre, [from, to]]): Box => {
        const [before, after] = [centre - width / 2, centre + width / 2];
        return flat ? [from, before, to, after] : [before, from, after, to];
      });
      return boxes(bars, { fill: colors[m] });
    });
  };
}
