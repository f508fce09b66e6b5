import type { DataFile } from "@penstock/market-data";

/** Enough for a market and every series of a site, each read in a few ways. */
const MOST_KEPT = 32;

/**
 * Lets many runs share one reading of their files. Pass the same one as each run's `cache`.
 * A file is known by its name and by the identity of its `bytes`, which must not be changed afterwards.
 */
export class ReadingCache {
  readonly #readings = new Map<string, unknown>();
  readonly #ids = new WeakMap<object, number>();
  #nextId = 0;

  /** What `read` returned when these files were last read with these settings, which must be plain JSON. */
  remember<T>(files: readonly DataFile[], settings: unknown, read: () => T): T {
    const key = JSON.stringify([files.map(({ name, bytes }) => [name, this.#idOf(bytes)]), settings]);
    const reading = this.#readings.has(key) ? (this.#readings.get(key) as T) : read();
    this.#readings.delete(key);
    this.#readings.set(key, reading);
    if (this.#readings.size > MOST_KEPT) this.#readings.delete(this.#readings.keys().next().value as string);
    return reading;
  }

  #idOf(bytes: object): number | undefined {
    if (!this.#ids.has(bytes)) this.#ids.set(bytes, this.#nextId++);
    return this.#ids.get(bytes);
  }
}
