import { InputError } from "@penstock/numerics";
import type { Asked } from "../asked.js";
import type { Model } from "../model.js";
import { withInputs } from "../page/inputs.js";
import type { Presentation } from "../page/presentation.js";
import { inSmallUnits, smallFigure } from "../page/small-units.js";
import { inKiloKeys } from "../scenario/kilo-keys.js";
import type { KindDefinition } from "../scenario/kind.js";
import { pointsOf, type SweepAxis } from "./grid.js";
import { presentSweep } from "./page.js";
import type { Place } from "./places.js";
import type { Outcome } from "./point.js";
import { presentRanking } from "./ranking-page.js";
import { solvePoints } from "./solve-points.js";

const MOST_RUNS = 50_000;

/** Answers `--sweep`, `--each`, or both at once. */
export async function sweep(
  model: Model,
  kind: KindDefinition,
  axes: readonly SweepAxis[],
  places: readonly Place[],
  asked: Asked,
): Promise<Presentation> {
  const { question, each: column } = asked;
  const sets = pointsOf(axes);
  if (places.length * sets.length > MOST_RUNS) {
    throw new InputError(
      `--each finds ${places.length} markets and --sweep has ${sets.length} points, which makes more than ${MOST_RUNS} runs. Sweep fewer points, or keep fewer rows with --where.`,
    );
  }
  const { points, first } = await solvePoints(model, places, sets, asked);
  const isSmall = kind.isSmall?.(first.recorded);
  const currency = first.market?.currency;
  const present = (shown: readonly Outcome[]): Presentation =>
    column === undefined
      ? presentSweep(question.name, axes, shown, first.recorded)
      : presentRanking(question.name, column, shown, first.recorded);
  // All points are shown in the units that suit the first. The table and the JSON are for programs, and keep theirs.
  const restated = points.map((point) =>
    isSmall && "figures" in point
      ? { ...point, figures: point.figures.map((one) => smallFigure(one, point.data?.currency ?? currency)) }
      : point,
  );
  const plain = present(points);
  const presentation = isSmall ? { ...present(restated), fields: plain.fields, files: plain.files } : plain;
  const solved = points.filter((point) => "result" in point);
  const explained = (column === undefined && model.explainSweep?.(presentation, solved, first.market)) || presentation;
  // A ranking has already told each market's warnings.
  const market = column !== undefined && first.market ? { ...first.market, warnings: [] } : first.market;
  if (!isSmall) return withInputs(explained, market, first.recorded);
  return withInputs(inSmallUnits(explained, currency), market, inKiloKeys(first.recorded));
}
