import type { Range } from "./machine-map.js";

export const middle = ({ low, high }: Range): number => (low + high) / 2;
export const radius = ({ low, high }: Range): number => (high - low) / 2;

/** The smallest range that holds the values. */
export function extent(values: Iterable<number>): Range {
  let low = Infinity;
  let high = -Infinity;
  for (const value of values) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return { low, high };
}

/** What two ranges share, which may be empty. */
export function overlap(a: Range, b: Range): Range {
  return { low: Math.max(a.low, b.low), high: Math.min(a.high, b.high) };
}

/** `count` evenly spaced values, with both ends exact. */
export function spread({ low, high }: Range, count: number): number[] {
  return Array.from({ length: count }, (_, i) => (i === count - 1 ? high : low + ((high - low) * i) / (count - 1)));
}

/** A range as a message gives it: "2 to 8". */
export function describeRange({ low, high }: Range): string {
  return `${Number(low.toPrecision(5))} to ${Number(high.toPrecision(5))}`;
}
