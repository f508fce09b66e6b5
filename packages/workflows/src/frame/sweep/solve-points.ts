import type { Asked } from "../asked.js";
import { errorOf, failureOf } from "../failure.js";
import type { Workers } from "../host.js";
import type { Job, Model } from "../model.js";
import { dataSpan } from "../page/inputs.js";
import { prepareJob } from "../prepare-job.js";
import { defaultsOf } from "../scenario/kind.js";
import { resolveScenario } from "../scenario/load.js";
import { setKey } from "../scenario/set-key.js";
import type { Point } from "./grid.js";
import type { Place } from "./places.js";
import type { Outcome } from "./point.js";
import { runTasks } from "./run-tasks.js";
import { type PointOutcome, type PointTask, type SweepSetting, solvePoint } from "./solve-point.js";

interface Run {
  place: Place;
  set: Point;
}

/**
 * Solves every point at every place, on the host's workers if it has any. It throws only if none can be solved.
 *
 * @returns The outcomes in order, and the job of the first point that has one.
 */
export async function solvePoints(
  model: Model,
  places: readonly Place[],
  sets: readonly Point[],
  { host, question }: Asked,
): Promise<{ points: Outcome[]; first: Job }> {
  const runs = places.flatMap((place) => sets.map((set) => ({ place, set })));
  const first = await firstValid(model, runs);
  const setting: SweepSetting = { question: question.name, market: first.market };
  const workers: Workers = (await host.startWorkers?.(setting, runs.length)) ?? {
    count: 0,
    run: (task) => solvePoint(model, setting, task as PointTask, { signal: host.signal }),
    stop() {},
  };
  const solve = async ({ place, set }: Run): Promise<Outcome> => {
    const { name } = place;
    try {
      const { market, ...task } = await jobOf(model, { place, set });
      const outcome = (await workers.run(market === setting.market ? task : { ...task, market })) as PointOutcome;
      if (name === undefined || !market || "error" in outcome) return { set, name, ...outcome };
      // What the reader said of one market belongs to that market's result.
      const warnings = [...new Set([...market.warnings, ...outcome.warnings])];
      return { set, name, data: dataSpan(market), ...outcome, warnings, result: { ...outcome.result, warnings } };
    } catch (error) {
      return { set, name, error: failureOf(error) };
    }
  };
  const points = await runTasks(workers, runs.length, (i) => solve(runs[i]), host);
  const failures = points.flatMap((point) => ("error" in point ? [point.error] : []));
  if (failures.length === points.length) throw errorOf(failures[0]);
  return { points, first };
}

function jobOf(model: Model, { place, set }: Run): Promise<Job> {
  const { data, draft, asked } = place.open();
  const stated = Object.entries(set).reduce(
    (scenario, [key, value]) => setKey(scenario, key, value, defaultsOf(draft.kind)),
    draft.stated,
  );
  const placeOf = (key: string): string | undefined => (Object.hasOwn(set, key) ? "--sweep" : draft.placeOf(key));
  return prepareJob(model, resolveScenario({ ...draft, stated, placeOf }), data, asked);
}

/** If no point has a job, the first one's error is thrown. */
async function firstValid(model: Model, runs: readonly Run[]): Promise<Job> {
  let firstError: unknown;
  for (const run of runs) {
    try {
      return await jobOf(model, run);
    } catch (error) {
      firstError ??= error;
    }
  }
  throw firstError;
}
