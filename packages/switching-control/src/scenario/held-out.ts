// Cross-validation of a learned rule. The series is cut into parts of equal numbers of steps, and one store runs through
// them all, in each under the rule that is learned from the others. So every season counts, and no fit meets its own data.
import { controlForPart, PenstockError, type RunControl } from "@penstock/numerics";
import { solveStore } from "../solve-rule.js";
import { buildModel } from "./model.js";
import { replayRule, type SwitchingReplay } from "./replay.js";
import type { Switching } from "./schema.js";
import type { SwitchingSeries } from "./series.js";

export const PARTS = 3;
const HOUR_MS = 3_600_000;
/** Estimators are compared on a store of at most this many slices, since more only divide the same costs finer. */
const MOST_SLICES_COMPARED = 20;

type Estimator = Extract<Switching["process"], { kind: "data" }>["estimator"];

/** Null if some part's rule cannot be learned. */
export function replayHeldOut(
  scenario: Switching,
  series: SwitchingSeries,
  control: RunControl = {},
): SwitchingReplay | null {
  const total = { hours: 0, profit: 0, expectedProfit: 0 };
  const cut = (part: number): number => Math.round((part * series.x.length) / PARTS);
  let levels: number[] | undefined;
  try {
    for (let part = 0; part < PARTS; part++) {
      const isHeld = (t: number): boolean => t >= cut(part) && t < cut(part + 1);
      const model = buildModel(
        scenario,
        stepsWhere(series, (t) => !isHeld(t)),
      );
      const { tanks } = solveStore(model.problem, controlForPart(control, part / PARTS, (part + 1) / PARTS));
      levels ??= tanks.map(() => 0);
      const replay = replayRule(tanks, scenario, model, stepsWhere(series, isHeld), levels);
      for (const key of ["hours", "profit", "expectedProfit"] as const) total[key] += replay[key];
    }
  } catch (error) {
    if (error instanceof PenstockError && !control.signal?.aborted) return null;
    throw error;
  }
  return total;
}

/** The estimator whose rule earns more on held-out data. Where that decides nothing, it is `local-drift`. */
export function bestEstimator(scenario: Switching, series: SwitchingSeries): Estimator {
  const slices = Math.min(scenario.slices, MOST_SLICES_COMPARED);
  const profitBy = (estimator: Estimator): number =>
    replayHeldOut({ ...scenario, slices, process: { ...scenario.process, kind: "data", estimator } }, series)?.profit ??
    -Infinity;
  return profitBy("hitting-times") > profitBy("local-drift") ? "hitting-times" : "local-drift";
}

/** The steps keep their start times, so that a cut is a gap and no move. */
function stepsWhere({ hours, x, price, startMs }: SwitchingSeries, keeps: (step: number) => boolean): SwitchingSeries {
  const kept = (column: ArrayLike<number> = []): Float64Array => Float64Array.from(column).filter((_, t) => keeps(t));
  let clockMs = 0;
  const starts =
    startMs ??
    Float64Array.from(hours ?? [], (length) => {
      clockMs += length * HOUR_MS;
      return clockMs - length * HOUR_MS;
    });
  return { hours: kept(hours), x: kept(x), price: price && kept(price), startMs: kept(starts) };
}
