import type { Market } from "../market.js";
import type { FileOptions } from "../options.js";
import type { DataFile } from "../sheets/sheet.js";

/** What a scenario's series are read beside, and from where. */
export interface SeriesSetting {
  /** The market of the run. Without one, the series set the steps and every price is 0. */
  market?: Market | null;
  /** The file of a name, or a folder's files. */
  open(name: string): readonly DataFile[] | Promise<readonly DataFile[]>;
  /** The market's own files, for a series that names none. */
  data?(): readonly DataFile[] | Promise<readonly DataFile[]>;
  /** How the market was read. `zone`, `from`, `to` and `gaps` apply to the whole run. */
  options?: FileOptions;
  /** Runs on to `options.to`, or to the end of the latest price, and leaves NaN where a series does not reach. */
  keepsAhead?: boolean;
  /** Lets many runs share one reading: returns what `read` gave for the same files and settings before. */
  remember?<T>(files: readonly DataFile[], settings: unknown, read: () => T): T;
}
