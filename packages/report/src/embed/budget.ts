import { range, sum } from "d3-array";
import { assignColors } from "../chart/colors.js";
import { numbersOf } from "../chart/dimension.js";
import { type Summary, summarize } from "../chart/thin.js";
import type { Chart, Color, Mark, Positions } from "../document.js";
import { formatNumber } from "../format-number.js";
import { isOrdered } from "../live/crop.js";

/** The most values that a page carries: enough for three series of five-minute steps over ten years. */
const MOST_VALUES = 3_200_000;
/** A chart that cannot zoom is carried, for its values under the pointer, up to this size. */
const SMALL_CHART = 2000;
/** A mark that cannot be merged in time keeps its chart a still picture beyond this size. */
const LARGE_MARK = 120_000;

/** What a page carries of each chart: all of it, its steps merged to fit the budget, or null if it stays a still picture. */
export function withinBudget(charts: readonly Chart[], budget: number = MOST_VALUES): (Chart | null)[] {
  const merges = (mark: Mark): boolean => ["line", "area", "band"].includes(mark.kind) && isOrdered(mark);
  const carried = charts.map((chart) => {
    if (chart.x.scale !== "time") return sum(chart.marks, sizeOf) <= SMALL_CHART ? chart : null;
    return chart.marks.every((mark) => sizeOf(mark) <= LARGE_MARK || merges(mark)) ? chart : null;
  });
  const total = sum(
    carried.flatMap((chart) => chart?.marks ?? []),
    sizeOf,
  );
  if (total <= budget) return carried;

  // A merged step has a mean, a lowest and a highest value. Short marks are not what fills the page.
  const stride = Math.ceil((3 * total) / budget);
  const long = (mark: Mark): boolean => sizeOf(mark) > budget / 100 && merges(mark);
  return carried.map((chart) => {
    if (!chart?.marks.some(long)) return chart;
    const colors = assignColors(chart.marks);
    const stacked = chart.marks.filter(({ kind }) => kind === "area").length > 1;
    const note = `To keep this page small, each ${formatNumber(stride)} steps are merged into their mean${stacked ? "" : " and range"}.`;
    const marks = chart.marks.flatMap((mark) => (long(mark) ? merged(mark, stride, colors.get(mark), stacked) : mark));
    return { ...chart, marks, caption: `${chart.caption ?? ""} ${note}`.trim() };
  });
}

function sizeOf(mark: Mark): number {
  if (mark.kind === "rect") return 4 * (mark.x1 ?? mark.x2 ?? mark.y1 ?? mark.y2 ?? []).length;
  return mark.kind === "rule" ? 1 : mark.x.length * (mark.kind === "band" ? 2 : 1);
}

function merged(mark: Mark, stride: number, color: Color | undefined, stacked: boolean): Mark[] {
  if (mark.kind !== "line" && mark.kind !== "area" && mark.kind !== "band") return [mark];
  const count = (mark.kind === "band" ? mark.low : mark.y).length;
  const runs = range(0, count, stride).map((start) => ({ start, end: Math.min(count, start + stride) }));
  const summaries = (column: Positions): Summary[] => {
    const values = numbersOf(column);
    return runs.map((run) => summarize(values, run));
  };
  const lows = summaries(mark.kind === "band" ? mark.low : mark.y);
  const highs = mark.kind === "band" ? summaries(mark.high) : lows;
  const each = (all: Summary[], key: keyof Summary): Float64Array => Float64Array.from(all, (one) => one[key]);
  const x = Float64Array.from(
    { length: runs.length + 1 },
    (_, i) => mark.x[Math.min(i * stride, mark.x.length - 1)] as number,
  );
  const [low, high] = [each(lows, "min"), each(highs, "max")];
  const band: Mark = { kind: "band", x, low, high, step: true, label: mark.label, color };
  if (mark.kind === "band") return [band];
  return [...(stacked && mark.kind === "area" ? [] : [band]), { ...mark, x, y: each(lows, "mean"), step: true, color }];
}
