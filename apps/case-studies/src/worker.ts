// The entry point of worker threads. Each export is a task that `startThreads` can name.
import { solveSweepPoint } from "@penstock/workflows";
import { Tinypool } from "tinypool";
import { studies } from "./studies/index.js";
import type { StudyOutcome, StudyTask } from "./studies/run-study.js";

export function sweepPoint(task: unknown): Promise<unknown> {
  return solveSweepPoint(Tinypool.workerData, task);
}

export async function study({ index, render }: StudyTask): Promise<StudyOutcome> {
  const { runStudy } = await import("./studies/run-study.js");
  return runStudy(studies[index], render);
}
