import { checkpoint, type RunControl } from "@penstock/numerics";
import type { Workers } from "../host.js";

/**
 * Does `work` for each index below `count`, a few more at a time than there are workers, so that none waits and no
 * task is made long before it is needed. The outcomes keep their order, and the workers are stopped at the end.
 */
export async function runTasks<Outcome>(
  workers: Workers,
  count: number,
  work: (index: number) => Promise<Outcome>,
  control: RunControl,
): Promise<Outcome[]> {
  const outcomes = new Array<Outcome>(count);
  let [next, done, isOver] = [0, 0, false];
  const lane = async (): Promise<void> => {
    while (next < count && !isOver) {
      const index = next++;
      outcomes[index] = await work(index);
      if (!isOver) checkpoint(control, ++done / count);
    }
  };
  let onAbort = (): void => {};
  const aborted = new Promise((_, reject) => {
    onAbort = () => reject(control.signal?.reason);
  });
  control.signal?.addEventListener("abort", onAbort);
  try {
    control.signal?.throwIfAborted();
    await Promise.race([aborted, Promise.all(Array.from({ length: Math.max(1, 2 * workers.count) }, lane))]);
    return outcomes;
  } finally {
    isOver = true;
    control.signal?.removeEventListener("abort", onAbort);
    await workers.stop();
  }
}
