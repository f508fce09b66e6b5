// What the pages of a sweep and of a ranking both gather from their points.
import type { Headline, Presentation } from "../page/presentation.js";
import type { Outcome } from "./point.js";

/** One headline figure across the points. A failed point has null. */
export interface Measure extends Omit<Headline, "value"> {
  values: (number | null)[];
}

export const MOST_ROWS = { terminal: 24, page: 400 };

export const headingOf = ({ label, unit }: Measure): string => (unit ? `${label} (${unit})` : label);

export function measuresOf(points: readonly Outcome[]): Measure[] {
  const measures = new Map<string, Measure>();
  points.forEach((point, i) => {
    for (const { value, note: _, ...figure } of "figures" in point ? point.figures : []) {
      if (typeof value !== "number" || !Number.isFinite(value)) continue;
      const measure = measures.get(figure.label) ?? { ...figure, values: points.map(() => null) };
      measure.values[i] = value;
      // Markets may be in different currencies.
      if (measure.unit !== figure.unit) measure.unit = null;
      measures.set(figure.label, measure);
    }
  });
  return [...measures.values()];
}

/** A point's part of the JSON result. */
export function fieldsOf(point: Outcome): object {
  return "error" in point
    ? { set: point.set, result: null, error: point.error }
    : { set: point.set, result: point.result };
}

export function totalSolveMs(points: readonly Outcome[]): number {
  return points.reduce(
    (sum, point) => sum + ("result" in point ? (point.result as { solveMs: number }).solveMs : 0),
    0,
  );
}

/** Each distinct failure and warning once, with the first point that had it. */
export function warningsOf(
  points: readonly Outcome[],
  textOf: (point: Outcome) => string,
): NonNullable<Presentation["warnings"]> {
  const sources = new Map<string, Outcome[]>();
  for (const point of points) {
    for (const text of "error" in point ? [`no result. ${point.error.message}`] : point.warnings) {
      const having = sources.get(text) ?? [];
      having.push(point);
      sources.set(text, having);
    }
  }
  const all = [...sources].map(([text, having]) => {
    if (having.length === points.length) return text;
    return `At ${textOf(having[0])}${having.length > 1 ? ` and ${having.length - 1} more` : ""}: ${text}`;
  });
  return all.length > 12
    ? [...all.slice(0, 11), `result.json holds ${all.length - 11} more warnings and failures.`]
    : all;
}
