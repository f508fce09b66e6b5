import { type Chart, type Mark, renderCsv, type Section } from "@penstock/report";
import type { Headline, Presentation } from "../page/presentation.js";
import { alignColumns, figureText } from "../page/text.js";
import { type Point, pointsOf, pointText, type SweepAxis } from "./grid.js";
import type { PointOutcome } from "./solve-point.js";

type Swept = { set: Point } & PointOutcome;

/** One headline figure across the sweep. A failed point has null. */
interface Measure extends Omit<Headline, "value"> {
  values: (number | null)[];
}

/** More lines than the palette has colours would not be told apart. */
const MOST_LINES = 8;
const MOST_ROWS = { terminal: 24, page: 400 };

/** @param scenario The first point's that is valid. */
export function presentSweep(
  command: string,
  axes: readonly SweepAxis[],
  points: readonly Swept[],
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
  const row = (point: Swept, i: number): string[] => [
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
      solveMs: solved.reduce((sum, { result }) => sum + (result as { solveMs: number }).solveMs, 0),
      sweep: points.map((point) =>
        "error" in point
          ? { set: point.set, result: null, error: point.error }
          : { set: point.set, result: point.result },
      ),
    },
    warnings: warningsOf(points),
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

const headingOf = ({ label, unit }: Measure): string => (unit ? `${label} (${unit})` : label);

function measuresOf(points: readonly Swept[]): Measure[] {
  const measures = new Map<string, Measure>();
  points.forEach((point, i) => {
    for (const { value, note: _, ...figure } of "figures" in point ? point.figures : []) {
      if (typeof value !== "number" || !Number.isFinite(value)) continue;
      const measure = measures.get(figure.label) ?? { ...figure, values: points.map(() => null) };
      measure.values[i] = value;
      measures.set(figure.label, measure);
    }
  });
  return [...measures.values()];
}

function bestOf({ label, best, values, unit, digits }: Measure, points: readonly Swept[]): Headline[] {
  if (!best) return [];
  const value = (best === "highest" ? Math.max : Math.min)(...values.filter((found) => found !== null));
  return [{ label, value, unit, digits, note: `${best} at ${pointText(points[values.indexOf(value)].set)}` }];
}

/** Each distinct failure and warning once, with the first point that had it. */
function warningsOf(points: readonly Swept[]): string[] {
  const sources = new Map<string, Point[]>();
  for (const point of points) {
    for (const text of "error" in point ? [`no result. ${point.error.message}`] : point.warnings) {
      const sets = sources.get(text) ?? [];
      sets.push(point.set);
      sources.set(text, sets);
    }
  }
  const all = [...sources].map(([text, sets]) => {
    if (sets.length === points.length) return text;
    return `At ${pointText(sets[0])}${sets.length > 1 ? ` and ${sets.length - 1} more` : ""}: ${text}`;
  });
  return all.length > 12
    ? [...all.slice(0, 11), `result.json holds ${all.length - 11} more warnings and failures.`]
    : all;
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

function tableOf(keys: readonly string[], measures: readonly Measure[], points: readonly Swept[]): Section {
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
