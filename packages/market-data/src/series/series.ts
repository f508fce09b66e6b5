import type { OpenChoice } from "../open-choice.js";

/** Steps in rising order that do not overlap. A value is NaN where it is missing, and steps may be absent. */
export interface Steps {
  startMs: Float64Array;
  endMs: Float64Array;
  values: Float64Array;
}

/** Something wrong with one step. It matters only if the step is used. */
export interface Fault {
  atMs: number;
  describe(): string;
  open?: OpenChoice;
}

/** What one table gives of a series, in MW or currency per MWh. */
export interface Piece extends Steps {
  /** The file and sheet. */
  label: string;
  column: string;
  /** The unit in which the file writes it. */
  unit: string;
  currency?: string;
  /** The file and row of a step. */
  place(step: number): string;
  faults: Fault[];
  /** The spans over which one figure was spread, each known only at its end. */
  spread: Span[];
  /** The first and last readings, if it comes from a running total. */
  readings?: [MeterReading, MeterReading];
  /** The sheet, place and column that it comes from, each as the option that would keep it. */
  origins: OpenChoice[];
}

/** What a meter's registers show in all. */
export interface MeterReading {
  atMs: number;
  totalMWh: number;
}

/** One role's pieces, joined end to end. */
export interface Series extends Steps {
  pieces: readonly Piece[];
  faults: Fault[];
}

/** A span of time, from which `toMs` is excluded. */
export interface Span {
  fromMs: number;
  toMs: number;
}

/** The number of rising `values` that are at most `limit`. */
export function countUpTo(values: Float64Array, limit: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The steps from one index up to another, sharing their memory. */
export function sliceSteps({ startMs, endMs, values }: Steps, from: number, to: number): Steps {
  return { startMs: startMs.subarray(from, to), endMs: endMs.subarray(from, to), values: values.subarray(from, to) };
}

/** The values at some indices. */
export function pick(values: Float64Array, indices: ArrayLike<number>): Float64Array {
  const picked = new Float64Array(indices.length);
  for (let i = 0; i < picked.length; i++) picked[i] = values[indices[i]];
  return picked;
}
