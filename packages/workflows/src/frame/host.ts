import type { DataFile } from "@penstock/market-data";
import type { RunControl } from "@penstock/numerics";
import type { ReadingCache } from "./data/reading-cache.js";

/** What the caller lends to a run. Any part may be left out. */
export interface Host extends RunControl {
  /**
   * The file that a request or a scenario names, or undefined if there is none.
   *
   * @param namedIn The scenario file that names it, beside which it should be looked for first.
   */
  readFile?(name: string, namedIn?: string): DataFile | undefined | Promise<DataFile | undefined>;
  /** The data files in a folder and a warning of any left out, or undefined if the name is not a folder's. */
  readFolder?(
    name: string,
    namedIn?: string,
  ):
    | { files: DataFile[]; warnings: string[] }
    | undefined
    | Promise<{ files: DataFile[]; warnings: string[] } | undefined>;
  /** Starts workers for a sweep, and sends `shared` to each once. Without it, points are solved here, one by one. */
  startWorkers?(shared: unknown, taskCount: number): Workers | Promise<Workers>;
  /** Keeps what was read for later runs. */
  readonly cache?: ReadingCache;
}

/** Threads that solve the points of one sweep. */
export interface Workers {
  /** How many tasks can run at once. */
  readonly count: number;
  /** Has the next free worker call `solveSweepPoint(shared, task)`. A rejection fails that point alone. */
  run(task: unknown): Promise<unknown>;
  /** Called once, when the sweep ends, fails or is aborted. */
  stop(): void | Promise<void>;
}
