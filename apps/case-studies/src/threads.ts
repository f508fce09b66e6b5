import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Workers } from "@penstock/workflows";

/** Work for worker.ts. */
export interface Batch {
  name: "sweepPoint" | "study";
  taskCount: number;
  /** Sent once to each thread. */
  shared?: unknown;
}

/**
 * Threads that take tasks in turn. One that throws, runs out of memory or exits fails only the task that it had, and
 * the next task gets a new one.
 *
 * @param script The bundle keeps all of its files in one folder.
 */
export function startThreads(
  batch: Batch,
  most = availableParallelism(),
  script = new URL("worker.js", import.meta.url),
): Workers {
  const count = Math.min(most, batch.taskCount);
  const alive = new Set<Worker>();
  let isStopped = false;
  const start = (): Worker => {
    const thread = new Worker(script, { workerData: batch });
    alive.add(thread);
    return thread.on("error", () => alive.delete(thread)).on("exit", () => alive.delete(thread));
  };
  /** The places that are free, each with the thread that last had it. */
  const free: (Worker | undefined)[] = Array.from({ length: count }, start);
  const waiting: ((thread?: Worker) => void)[] = [];

  return {
    count,
    async run(task) {
      let thread = free.length > 0 ? free.pop() : await new Promise<Worker | undefined>((take) => waiting.push(take));
      try {
        if (isStopped) throw new Error("The threads were stopped.");
        if (!thread || !alive.has(thread)) thread = start();
        return await outcomeOf(thread, task);
      } finally {
        const next = waiting.shift();
        if (next) next(thread);
        else free.push(thread);
      }
    },
    async stop() {
      isStopped = true;
      await Promise.all([...alive].map((thread) => thread.terminate()));
    },
  };
}

async function outcomeOf(thread: Worker, task: unknown): Promise<unknown> {
  thread.postMessage(task);
  const listening = new AbortController();
  const exited = once(thread, "exit", listening).then(([status]) => {
    throw new Error(`A worker thread ended with status ${status} before it had answered.`);
  });
  try {
    const [outcome] = await Promise.race([once(thread, "message", listening), exited]);
    return outcome;
  } finally {
    listening.abort();
  }
}
