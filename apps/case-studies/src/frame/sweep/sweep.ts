import type { Market } from "@penstock/market-data";
import type { Command as Program } from "commander";
import { withInputs } from "../../pages/inputs.js";
import { presentSweep } from "../../pages/sweep.js";
import { type Failure, failureOf, RelayedFailure } from "../failure.js";
import { repeatable } from "../flags.js";
import type { Model } from "../model.js";
import { withProgress } from "../output/terminal.js";
import type { Presentation } from "../presentation.js";
import { type Draft, defaultsOf, resolveScenario } from "../scenario/load.js";
import { setKey } from "../scenario/set-key.js";
import { runOnThreads, type ThreadFlags, threadsOption } from "../threads.js";
import { type Point, parseAxes, pointsOf, type SweepAxis } from "./grid.js";
import type { PointOutcome, SweepSetting } from "./solve-point.js";

export interface SweepFlags extends ThreadFlags {
  sweep?: string[];
}

export function addSweepOptions(program: Program): void {
  program
    .optionsGroup("Sweep:")
    .option("--sweep <key=from:to:count>", "solve over a range of one scenario value; repeat it for a grid", repeatable)
    .addOption(threadsOption());
}

export function sweepAxes(flags: SweepFlags): SweepAxis[] {
  return parseAxes(flags.sweep ?? []);
}

/** Solves every point on a pool of threads. It throws only if no point can be solved. */
export async function sweep(
  model: Model,
  draft: Draft,
  axes: readonly SweepAxis[],
  marketFor: (scenario: unknown) => Market | null,
  flags: SweepFlags,
): Promise<Presentation> {
  const defaults = defaultsOf(draft.kind);
  const placeOf = (key: string): string | undefined =>
    axes.some((axis) => axis.key === key) ? "--sweep" : draft.placeOf(key);
  const plan = (set: Point): { set: Point } & ({ scenario: unknown } | { error: Failure }) => {
    try {
      const stated = axes.reduce((scenario, { key }) => setKey(scenario, key, set[key], defaults), draft.stated);
      return { set, scenario: resolveScenario({ ...draft, stated, placeOf }) };
    } catch (error) {
      return { set, error: failureOf(error) };
    }
  };
  const plans = pointsOf(axes).map(plan);
  const tasks = plans.flatMap((point) => ("scenario" in point ? [point.scenario] : []));
  refuseIfAllFailed(plans);

  const market = marketFor(tasks[0]);
  const shared: SweepSetting = { command: model.name, market, flags };
  const outcomes = await withProgress(`Solving ${tasks.length} points`, (control) =>
    runOnThreads(
      { name: "sweepPoint", tasks, shared },
      flags,
      control,
      (error): PointOutcome => ({ error: failureOf(error) }),
    ),
  );
  let next = 0;
  const points = plans.map((point) => ("error" in point ? point : { set: point.set, ...outcomes[next++] }));
  refuseIfAllFailed(points);
  return withInputs(presentSweep(model.name, axes, points, tasks[0]), market, tasks[0]);
}

function refuseIfAllFailed(points: readonly { set: Point; error?: Failure }[]): void {
  const [{ error }] = points;
  if (error && points.every((point) => point.error)) throw new RelayedFailure(error);
}
