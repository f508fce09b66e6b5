import type { ChildProcess } from "node:child_process";

const running = new Set<ChildProcess>();

/** Ends a process with the one that measures it, as when a peer runs out of time. */
export function owned<Child extends ChildProcess>(child: Child): Child {
  // A handler would keep a process that is busy solving from ending, so only those that wait for a child have one.
  if (process.listenerCount("SIGTERM") === 0) {
    process.on("SIGTERM", () => process.exit());
    process.on("exit", () => {
      for (const one of running) one.kill("SIGKILL");
    });
  }
  running.add(child);
  return child.on("exit", () => running.delete(child));
}
