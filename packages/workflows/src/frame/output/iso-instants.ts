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
    return Array.from(this.ms.subarray(from, to), (ms) => new Date(ms).toISOString());
  }
}
