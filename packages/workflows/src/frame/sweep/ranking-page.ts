import { type Chart, formatNumber, renderCsv, type TableBlock } from "@penstock/report";
import type { Headline, Presentation } from "../page/presentation.js";
import { alignColumns, figureText } from "../page/text.js";
import { pointText } from "./grid.js";
import { fieldsOf, headingOf, MOST_ROWS, totalSolveMs, warningsOf } from "./measures.js";
import type { Outcome } from "./point.js";
import { doubtsOf, type Ranking, rank } from "./ranking.js";

const MOST_BARS = 20;

const nameOf = ({ name = "", set }: Outcome): string => [name, pointText(set)].filter(Boolean).join(", ");

/** @param scenario The first point's that is valid. */
export function presentRanking(
  command: string,
  column: string,
  outcomes: readonly Outcome[],
  scenario: unknown,
): Presentation {
  const ranking = rank(outcomes);
  const { points, ranks, measures } = ranking;
  const [{ label, unit, digits, values, best = "highest" }] = measures;
  const ranked = values.filter((value) => value !== null);
  const last = ranked.length - 1;
  const figure = (name: string, value: number, note: string): Headline => ({
    label: `${label}, ${name}`,
    value,
    unit,
    digits,
    note,
  });
  const figures = [
    figure("best", ranked[0], nameOf(points[0])),
    figure("median", (ranked[last >> 1] + ranked[(last + 1) >> 1]) / 2, `of ${formatNumber(ranked.length)}`),
    figure("worst", ranked[last], nameOf(points[last])),
  ];
  const keys = Object.keys(points[0].set);
  const solved = `${formatNumber(points.filter((point) => "result" in point).length)} of ${formatNumber(points.length)}`;
  return {
    title: `Ranking by ${column}`,
    lead: `penstock ${command} solved ${solved} runs, one for each ${[column, ...keys].join(" and ")}. ${label} is ${best} at ${nameOf(points[0])}: ${figureText(figures[0])}.`,
    figures,
    fields: {
      scenario,
      solveMs: totalSolveMs(points),
      ranking: { column, figure: label, unit: unit ?? null, best },
      each: points.map((point, i) => ({
        name: point.name,
        rank: ranks[i],
        value: values[i],
        data: point.data ?? null,
        ...fieldsOf(point),
      })),
    },
    warnings: [...doubtsOf(ranking), ...warningsOf(outcomes, nameOf)],
    lines: linesOf(ranking, column),
    sections: () => [
      { heading: "The best", blocks: chartsOf(ranking, column, ranked) },
      { heading: "Ranking", blocks: [tableOf(ranking, column)] },
    ],
    files: () => ({
      "ranking.csv": renderCsv({
        rank: ranks,
        name: points.map(({ name = "" }) => name),
        ...Object.fromEntries(keys.map((key) => [key, points.map(({ set }) => set[key])])),
        ...Object.fromEntries(measures.map((measure) => [headingOf(measure), measure.values])),
        start: points.map(({ data }) => data?.start ?? null),
        end: points.map(({ data }) => data?.end ?? null),
        currency: points.map(({ data }) => data?.currency ?? null),
        error: points.map((point) => ("error" in point ? point.error.message : null)),
      }),
    }),
  };
}

function linesOf({ points, ranks, measures }: Ranking, column: string): string[] {
  const shown = measures.slice(0, 3);
  const rows = points
    .slice(0, MOST_ROWS.terminal)
    .map((point, i) => [
      String(ranks[i] ?? "-"),
      nameOf(point),
      ...shown.map(({ values, digits }) => ("error" in point ? "failed" : figureText({ value: values[i], digits }))),
    ]);
  const rest = points.length - rows.length;
  return [
    ...alignColumns([["Rank", column, ...shown.map(headingOf)], ...rows]),
    ...(rest > 0 ? [`  ranking.csv holds ${formatNumber(rest)} more.`] : []),
  ];
}

/** Bars for the leaders and, where there are more, a curve that shows how far they stand from the rest. */
function chartsOf({ points, measures: [{ label, unit = null }] }: Ranking, column: string, ranked: number[]): Chart[] {
  const leaders = ranked.slice(0, MOST_BARS);
  const bars: Chart = {
    kind: "chart",
    title: ranked.length > MOST_BARS ? `${label} of the best ${MOST_BARS}` : label,
    x: { label, unit },
    y: { label: column, unit: null, scale: "category" },
    marks: [{ kind: "bars", x: leaders, y: leaders.map((_, i) => nameOf(points[i])) }],
  };
  const curve: Chart = {
    kind: "chart",
    title: `${label} against rank`,
    x: { label: "Rank", unit: null },
    y: { label, unit },
    marks: [{ kind: "line", x: ranked.map((_, i) => i + 1), y: ranked }],
  };
  return ranked.length > MOST_BARS ? [bars, curve] : [bars];
}

function tableOf({ points, ranks, measures }: Ranking, column: string): TableBlock {
  const rows = points
    .slice(0, MOST_ROWS.page)
    .map((point, i) => [ranks[i], nameOf(point), ...measures.map(({ values }) => values[i])]);
  return {
    kind: "table",
    columns: [
      { label: "Rank" },
      { label: column },
      ...measures.map(({ label, unit, digits }) => ({ label, unit, digits })),
    ],
    rows,
    caption: points.length > rows.length ? `The best ${rows.length}. ranking.csv holds them all.` : undefined,
  };
}
