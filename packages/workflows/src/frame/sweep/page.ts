import { type Chart, type Mark, renderCsv, type Section } from "@penstock/report";
import type { Headline, Presentation } from "../page/presentation.js";
import { alignColumns, figureText } from "../page/text.js";
import { pointsOf, pointText, type SweepAxis } from "./grid.js";
import { fieldsOf, headingOf, type Measure, MOST_ROWS, measuresOf, totalSolveMs, warningsOf } from "./measures.js";
import type { Outcome } from "./point.js";

/** More lines than the palette has colours would not be told apart. */
const MOST_LINES = 8;

/** @param scenario The first point's that is valid. */
export function presentSweep(
  command: string,
  axes: readonly SweepAxis[],
  points: readonly Outcome[],
  scenario: unknown,
): Presentation {
  const measures = measuresOf(points);
  const solved = points.filter((point) => "result" in point);
  const bests = measures.flatMap((measure) => bestOf(measure, points));
  const keys = axes.map(({ key }) => key);
  // The terminal has room for four, among which are those that name a best point.
  const room = 4 - measures.filter(({ best }) => best).length;
  const others = measures.filter(({ best }) => !best).slice(0, Math.max(room, 0));
  const shown = measures.filter((measure) => measure.best || others.includes(measure));
  const row = (point: Outcome, i: number): string[] => [
    ...keys.map((key) => String(point.set[key])),
    ...shown.map(({ values, digits }) => ("error" in point ? "failed" : figureText({ value: values[i], digits }))),
  ];
  return {
    title: `Sweep of ${keys.join(" and ")}`,
    lead: [
      `penstock ${command} solved ${solved.length} of ${points.length} points.`,
      ...bests.map(({ label, note }) => `${label} is ${note}.`),
    ].join(" "),
    figures: bests,
    fields: {
      scenario,
      solveMs: totalSolveMs(points),
      sweep: points.map(fieldsOf),
    },
    warnings: warningsOf(points, ({ set }) => pointText(set)),
    lines:
      points.length > MOST_ROWS.terminal ? [] : alignColumns([[...keys, ...shown.map(headingOf)], ...points.map(row)]),
    sections: () => [
      { heading: "Results", blocks: measures.flatMap((measure) => chartOf(measure, axes)) },
      tableOf(keys, measures, points),
    ],
    files: () => ({
      "sweep.csv": renderCsv({
        ...Object.fromEntries(keys.map((key) => [key, points.map(({ set }) => set[key])])),
        ...Object.fromEntries(measures.map((measure) => [headingOf(measure), measure.values])),
        error: points.map((point) => ("error" in point ? point.error.message : null)),
      }),
    }),
  };
}

function bestOf({ label, best, values, unit, digits }: Measure, points: readonly Outcome[]): Headline[] {
  if (!best) return [];
  const value = (best === "highest" ? Math.max : Math.min)(...values.filter((found) => found !== null));
  return [{ label, value, unit, digits, note: `${best} at ${pointText(points[values.indexOf(value)].set)}` }];
}

/** A figure against the first swept key: a line for each setting of the others, or a heat map if they are many. */
function chartOf({ label, unit = null, values }: Measure, [across, ...others]: readonly SweepAxis[]): Chart {
  const settings = pointsOf(others);
  const frame = {
    kind: "chart",
    title: `${label} against ${across.key}`,
    x: { label: across.key, unit: null },
  } as const;
  if (settings.length > MOST_LINES && others.length === 1) {
    const x = across.values.flatMap((value) => settings.map(() => value));
    const y = across.values.flatMap(() => others[0].values);
    return {
      ...frame,
      y: { label: others[0].key, unit: null },
      marks: [{ kind: "heatmap", x, y, value: values, label, unit }],
    };
  }
  const marks = settings.flatMap((setting, s): Mark[] => {
    const isNamed = others.length > 0 && settings.length <= MOST_LINES;
    const style = isNamed ? { label: pointText(setting) } : ({ color: "blue" } as const);
    const series = { x: across.values, y: across.values.map((_, i) => values[i * settings.length + s]), ...style };
    return [{ kind: "line", ...series }, ...(values.length <= 100 ? [{ kind: "points", ...series } as const] : [])];
  });
  return { ...frame, y: { label, unit }, marks };
}

function tableOf(keys: readonly string[], measures: readonly Measure[], points: readonly Outcome[]): Section {
  const rows = points
    .slice(0, MOST_ROWS.page)
    .map(({ set }, i) => [...keys.map((key) => set[key]), ...measures.map(({ values }) => values[i])]);
  const columns = [
    ...keys.map((label) => ({ label })),
    ...measures.map(({ label, unit, digits }) => ({ label, unit, digits })),
  ];
  const caption =
    points.length > rows.length ? `The first ${rows.length} points. sweep.csv holds them all.` : undefined;
  return { heading: "Points", blocks: [{ kind: "table", columns, rows, caption }] };
}
