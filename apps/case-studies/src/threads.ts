import { availableParallelism } from "node:os";
import type { Workers } from "@penstock/workflows";

/** Work for one of the exports of worker.ts. */
export interface Batch {
  name: "sweepPoint" | "study";
  taskCount: number;
  /** Sent once to each thread. */
  shared?: unknown;
}

export async function startThreads(
  { name, taskCount, shared }: Batch,
  most = availableParallelism(),
): Promise<Workers> {
  const { Tinypool } = await import("tinypool");
  const count = Math.min(most, taskCount);
  // The bundle keeps all of its files in one folder.
  const filename = new URL("worker.js", import.meta.url).href;
  const pool = new Tinypool({ filename, name, minThreads: count, maxThreads: count, workerData: shared });
  return { count, run: (task) => pool.run(task), stop: () => pool.destroy() };
}
