import type { Market } from "@penstock/market-data";
import type { Asked } from "../asked.js";
import { errorOf, type Failure, failureOf } from "../failure.js";
import type { Workers } from "../host.js";
import type { Job, Model } from "../model.js";
import { withInputs } from "../page/inputs.js";
import type { Presentation } from "../page/presentation.js";
import { inSmallUnits, smallFigure } from "../page/small-units.js";
import { prepareJob } from "../prepare-job.js";
import { inKiloKeys } from "../scenario/kilo-keys.js";
import { defaultsOf } from "../scenario/kind.js";
import { type Draft, resolveScenario } from "../scenario/load.js";
import { setKey } from "../scenario/set-key.js";
import { type Point, pointsOf, type SweepAxis } from "./grid.js";
import { presentSweep } from "./page.js";
import { runTasks } from "./run-tasks.js";
import { type PointOutcome, type PointTask, type SweepSetting, solvePoint } from "./solve-point.js";

/** Solves every point, on the host's workers if it has any. It throws only if no point can be solved. */
export async function sweep(
  model: Model,
  draft: Draft,
  axes: readonly SweepAxis[],
  data: Market | null,
  asked: Asked,
): Promise<Presentation> {
  const { host, question } = asked;
  const defaults = defaultsOf(draft.kind);
  const placeOf = (key: string): string | undefined =>
    axes.some((axis) => axis.key === key) ? "--sweep" : draft.placeOf(key);
  const jobAt = async (set: Point): Promise<Job> => {
    const stated = axes.reduce((scenario, { key }) => setKey(scenario, key, set[key], defaults), draft.stated);
    return prepareJob(model, resolveScenario({ ...draft, stated, placeOf }), data, asked);
  };
  const sets = pointsOf(axes);
  const first = await firstValid(sets, jobAt);

  const setting: SweepSetting = { question: question.name, market: first.market };
  const workers: Workers = (await host.startWorkers?.(setting, sets.length)) ?? {
    count: 0,
    run: (task) => solvePoint(model, setting, task as PointTask, { signal: host.signal }),
    stop() {},
  };
  const solve = async (set: Point): Promise<PointOutcome> => {
    const { market, ...task } = await jobAt(set);
    return (await workers.run(market === setting.market ? task : { ...task, market })) as PointOutcome;
  };
  const points = await runTasks(
    workers,
    sets.length,
    async (i) => ({ set: sets[i], ...(await solve(sets[i]).catch((error) => ({ error: failureOf(error) }))) }),
    host,
  );
  const failures = points.flatMap((point): Failure[] => ("error" in point ? [point.error] : []));
  if (failures.length === points.length) throw errorOf(failures[0]);
  const isSmall = draft.kind.isSmall?.(first.recorded);
  const currency = first.market?.currency;
  const present = (shown: typeof points): Presentation => presentSweep(question.name, axes, shown, first.recorded);
  // All points are shown in the units that suit the first. sweep.csv is for programs, and keeps its units.
  const restated = points.map((point) =>
    isSmall && "figures" in point
      ? { ...point, figures: point.figures.map((one) => smallFigure(one, currency)) }
      : point,
  );
  const presentation = { ...present(restated), files: () => present(points).files?.() ?? {} };
  const solved = points.filter((point) => "result" in point);
  const explained = model.explainSweep?.(presentation, solved, first.market) ?? presentation;
  if (!isSmall) return withInputs(explained, first.market, first.recorded);
  return withInputs(inSmallUnits(explained, currency), first.market, inKiloKeys(first.recorded));
}

/** The job of the first point that has one. If none has, the first point's error is thrown. */
async function firstValid(sets: readonly Point[], jobAt: (set: Point) => Promise<Job>): Promise<Job> {
  let firstError: unknown;
  for (const set of sets) {
    try {
      return await jobAt(set);
    } catch (error) {
      firstError ??= error;
    }
  }
  throw firstError;
}
