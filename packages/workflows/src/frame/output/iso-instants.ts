const DAY_MS = 86_400_000;
const MOST_TIMES = 86_400;

/** A column of instants that JSON and CSV show as ISO text. Millions of them are never held as text at once. */
export class IsoInstants {
  // `toISOString` is slow, and the steps share few dates and times of day.
  readonly #times = new Map<number, string>();
  #midnightMs = Number.NaN;
  #date = "";

  constructor(private readonly ms: Float64Array) {}

  get length(): number {
    return this.ms.length;
  }

  cellAt(row: number): string {
    const ms = this.ms[row];
    const midnightMs = Math.floor(ms / DAY_MS) * DAY_MS;
    let time = this.#times.get(ms - midnightMs);
    if (midnightMs !== this.#midnightMs || time === undefined) {
      [this.#date, time] = new Date(ms).toISOString().split("T");
      this.#midnightMs = midnightMs;
      if (this.#times.size < MOST_TIMES) this.#times.set(ms - midnightMs, time);
    }
    return `${this.#date}T${time}`;
  }

  slice(from: number, to: number): string[] {
    return Array.from({ length: Math.min(to, this.length) - from }, (_, i) => this.cellAt(from + i));
  }
}
