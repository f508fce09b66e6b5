import { availableParallelism } from "node:os";
import { checkpoint, type RunControl } from "@penstock/numerics";
import { Option } from "commander";
import { numberFrom } from "./flags.js";

export interface ThreadFlags {
  threads?: number;
}

export function threadsOption(): Option {
  return new Option("--threads <count>", "worker threads; the default is one for each core").argParser(
    numberFrom(1, 256, { whole: true }),
  );
}

/** Work for one of the exports of worker.ts. */
export interface Batch<Task> {
  name: "sweepPoint" | "study";
  tasks: readonly Task[];
  /** Sent once to each thread. */
  shared?: unknown;
}

/** Runs every task on a pool of threads. The outcomes keep the tasks' order. */
export async function runOnThreads<Task, Outcome>(
  { name, tasks, shared }: Batch<Task>,
  flags: ThreadFlags,
  control: RunControl,
  onLostThread: (error: unknown, task: Task) => Outcome,
): Promise<Outcome[]> {
  const { Tinypool } = await import("tinypool");
  const threads = Math.min(flags.threads ?? availableParallelism(), tasks.length);
  // The bundle keeps all of its files in one folder.
  const filename = new URL("worker.js", import.meta.url).href;
  const pool = new Tinypool({ filename, name, minThreads: threads, maxThreads: threads, workerData: shared });
  let done = 0;
  try {
    return await Promise.all(
      tasks.map(async (task) => {
        const outcome: Outcome = await pool.run(task).catch((error) => onLostThread(error, task));
        checkpoint(control, ++done / tasks.length);
        return outcome;
      }),
    );
  } finally {
    await pool.destroy();
  }
}
