// The entry point of worker threads: one outcome for each task that `startThreads` sends.
import { parentPort, workerData } from "node:worker_threads";
import { solveSweepPoint } from "@penstock/workflows";
import { studies } from "./studies/index.js";
import { runStudy, type StudyTask } from "./studies/run-study.js";
import type { Batch } from "./threads.js";

const { name, shared } = workerData as Batch;

function outcomeOf(task: unknown): Promise<unknown> {
  if (name === "sweepPoint") return solveSweepPoint(shared, task);
  const { index, render } = task as StudyTask;
  return runStudy(studies[index], render);
}

parentPort?.on("message", async (task) => parentPort?.postMessage(await outcomeOf(task)));
