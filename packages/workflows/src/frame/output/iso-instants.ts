const DAY_MS = 86_400_000;

/** A column of instants that JSON and CSV show as ISO text. Millions of them are never held as text at once. */
export class IsoInstants {
  constructor(private readonly ms: Float64Array) {}

  get length(): number {
    return this.ms.length;
  }

  cellAt(row: number): string {
    return new Date(this.ms[row]).toISOString();
  }

  slice(from: number, to: number): string[] {
    // `toISOString` is slow, and the steps share few dates and times of day.
    const times = new Map<number, string>();
    let [midnight, date] = [Number.NaN, ""];
    return Array.from(this.ms.subarray(from, to), (ms) => {
      const dayMs = Math.floor(ms / DAY_MS) * DAY_MS;
      let time = times.get(ms - dayMs);
      if (dayMs !== midnight || time === undefined) {
        [date, time] = new Date(ms).toISOString().split("T");
        midnight = dayMs;
        times.set(ms - dayMs, time);
      }
      return `${date}T${time}`;
    });
  }
}
