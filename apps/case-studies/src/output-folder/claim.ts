// One run at a time writes to a folder. Each makes a hidden work folder there and then looks for others' work folders.
// Of two runs that do so at once, at least one sees the other, and steps back.
import { mkdtempSync, readdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { hostname } from "node:os";
import { basename, join } from "node:path";
import { setImmediate as nextTurn, setTimeout as pause } from "node:timers/promises";
import { isRunning } from "./is-running.js";
import { undoSwap } from "./swap.js";

const WORK_FOLDER = /^\.penstock-work-(\d+)-(\w*)-\w{6}$/;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** A claim that is not renewed for this long has lapsed, even if it is from another machine or its process id is in use. */
const LAPSE_MS = 60_000;
const MACHINE = hostname().replace(/\W/g, "");

export interface Claim {
  /** For drafts. It is on the folder's own disk, and is removed at the end. */
  work: string;
  /** To be called often during long work. */
  renew(): void;
}

/** Does `task` once no other run is writing to the folder. A signal can end the process only where `task` awaits. */
export async function withClaim<T>(folder: string, task: (claim: Claim) => Promise<T>): Promise<T> {
  let work: string | undefined;
  const release = (): void => {
    if (work) clear(folder, work);
    work = undefined;
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    release();
    for (const name of SIGNALS) process.off(name, onSignal);
    process.kill(process.pid, signal);
  };
  for (const name of SIGNALS) process.on(name, onSignal);
  try {
    for (;;) {
      const mine = mkdtempSync(join(folder, `.penstock-work-${process.pid}-${MACHINE}-`));
      work = mine;
      const others = readdirSync(folder).filter((name) => WORK_FOLDER.test(name) && name !== basename(mine));
      if (!others.some((name) => isLive(folder, name))) {
        for (const name of others) clear(folder, join(folder, name));
        return await task({ work: mine, renew: () => utimesSync(mine, new Date(), new Date()) });
      }
      release();
      await pause(10 + 90 * Math.random());
    }
  } finally {
    release();
    // A signal that came during the swap is heard within one whole turn of the event loop.
    await nextTurn();
    await nextTurn();
    for (const name of SIGNALS) process.off(name, onSignal);
  }
}

/** If a swap cannot be undone yet, its work folder stays, for it holds the earlier files. The next run tries again. */
function clear(folder: string, work: string): void {
  undoSwap(folder, work);
  rmSync(work, { recursive: true, force: true, maxRetries: 3 });
}

function isLive(folder: string, name: string): boolean {
  const [, pid, machine] = WORK_FOLDER.exec(name) ?? [];
  const renewedMs = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  return Math.abs(Date.now() - renewedMs) < LAPSE_MS && (machine !== MACHINE || isRunning(Number(pid)));
}
