import { bisectLeft, bisectRight } from "d3-array";
import type { Scene } from "../chart/scene.js";
import type { Chart, Mark, Positions } from "../document.js";

/** A stretch of a time axis, in milliseconds. */
export type Period = readonly [from: number, to: number];

/** A mark whose columns follow x. */
export type SeriesMark = Extract<Mark, { kind: "line" | "area" | "band" | "bars" | "points" }>;

/** Whether a mark is a series whose x ascends without a gap, so that a period is a stretch of its columns. */
export function isOrdered(mark: Mark): mark is SeriesMark {
  if (mark.kind === "rule" || mark.kind === "rect" || mark.kind === "heatmap") return false;
  const x = mark.x as ArrayLike<number>;
  for (let i = 0; i < x.length; i++) if (!Number.isFinite(x[i]) || (i > 0 && x[i] < x[i - 1])) return false;
  return true;
}

/** Gives the part of a chart within a period. Its y axis then fits what is in view, and drawing it costs no more than that. */
export function cropper(chart: Chart, whole: Scene): (period: Period) => Chart {
  const ordered = whole.y.scale === "category" ? [] : chart.marks.filter(isOrdered);
  const firstArea = chart.marks.find((mark) => mark.kind === "area");
  return (period) => ({
    ...chart,
    x: { ...chart.x, domain: period },
    marks: chart.marks.map((mark) => {
      // Stacked areas must stay equally long.
      const guide = ordered.find((other) => other === (mark.kind === "area" ? firstArea : mark));
      return guide ? crop(mark as SeriesMark, guide, period) : mark;
    }),
  });
}

function crop(mark: SeriesMark, guide: SeriesMark, [from, to]: Period): Mark {
  const held = (series: SeriesMark): boolean => "step" in series && series.step === true;
  const x = guide.x as ArrayLike<number>;
  const count = ("y" in guide ? guide.y : guide.low).length;
  // A line needs the point beyond each end, and a last step the one before it for its length.
  const first = Math.max(0, Math.min(bisectRight(x, from) - 1, count - 2));
  const last = Math.min(count, bisectLeft(x, to) + (held(guide) ? 0 : 1));
  const part = <Column extends Positions>(column: Column, end: number = last): Column =>
    (column instanceof Float64Array
      ? column.subarray(first, end)
      : Array.prototype.slice.call(column, first, end)) as unknown as Column;
  const edges = part(mark.x, held(mark) ? last + 1 : last);
  return mark.kind === "band"
    ? { ...mark, x: edges, low: part(mark.low), high: part(mark.high) }
    : ({ ...mark, x: edges, y: part(mark.y) } as Mark);
}
