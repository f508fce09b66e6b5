// The entry point of worker threads. Each export is a task that `runOnThreads` can name.
import { Tinypool } from "tinypool";
import { commands } from "./commands/index.js";
import type { Model } from "./frame/model.js";
import { runStudy, type StudyOutcome, type StudyTask } from "./frame/run-study.js";
import { type PointOutcome, type SweepSetting, solvePoint } from "./frame/sweep/solve-point.js";
import { studies } from "./studies/index.js";

export function sweepPoint(scenario: unknown): Promise<PointOutcome> {
  const setting = Tinypool.workerData as SweepSetting;
  return solvePoint(commands.find(({ name }) => name === setting.command)?.model as Model, setting, scenario);
}

export function study(task: StudyTask): Promise<StudyOutcome> {
  return runStudy(studies[task.index], task.render);
}
