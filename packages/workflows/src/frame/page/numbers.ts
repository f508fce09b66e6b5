// How shares and rounded numbers appear on pages, and where a curve is sampled.
import { formatNumber } from "@penstock/report";

/** A share as a number of percent, for a figure, a cell or a chart. */
export function percent(share: number | null): number | null {
  return share === null ? null : 100 * share;
}

/** A share for prose: "82.8%". `digits` is as in `formatNumber`. */
export function percentText(share: number, digits?: number): string {
  return `${formatNumber(100 * share, digits)}%`;
}

/** A number for prose, cut to a few significant digits and without trailing zeros. */
export function roundedText(value: number, significant: number): string {
  return formatNumber(Number(value.toPrecision(significant)));
}

/** Evenly spaced numbers, both ends included. */
export function evenly(from: number, to: number, count = 81): number[] {
  return Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));
}

/** A sum of money for a result or a table. */
export function toCents(money: number): number {
  return Math.round(100 * money) / 100 + 0;
}
