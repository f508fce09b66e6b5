import { range, ticks } from "d3-array";
import { formatNumber, withExponent } from "../../format-number.js";

/** A labelled place on an axis. */
export interface Tick {
  coordinate: number;
  lines: string[];
}

/** About `count` round numbers from `low` to `high`, all written in one style. */
export function linearTicks(low: number, high: number, count: number, whole = false): Tick[] {
  const all = ticks(low, high, count);
  const integers = all.filter(Number.isInteger);
  const values = whole && integers.length >= 2 ? integers : all;
  const format = tickFormat(values);
  return values.map((value) => ({ coordinate: value, lines: [value === 0 ? "0" : format(value).replace(/^-/, "−")] }));
}

/** At most about `count` round numbers between the powers of ten `low` and `high`. */
export function logTicks(low: number, high: number, count: number): Tick[] {
  if (high - low < 0.8) {
    return linearTicks(10 ** low, 10 ** high, count).map((tick) => ({
      ...tick,
      coordinate: Math.log10(tick.coordinate),
    }));
  }
  const stride = Math.ceil((high - low) / (count + 1));
  const multiples = 3 * (high - low) <= count + 2 ? [1, 2, 5] : high - low < 2 ? [1, 3] : [1];
  const plain = low >= -4.5 && high < 7;
  return range(Math.floor(low / stride) * stride, high + 1, stride)
    .flatMap((power) => multiples.map((multiple) => Number(`${multiple}e${power}`)))
    .map((value) => ({
      coordinate: Math.log10(value),
      lines: [plain || value === 1 ? formatNumber(value) : withExponent(value, 0)],
    }))
    .filter(({ coordinate }) => coordinate >= low - 1e-9 && coordinate <= high + 1e-9);
}

function tickFormat(values: readonly number[]): (value: number) => string {
  if (values.length < 2) return formatNumber;
  const largest = Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1]));
  const stepPower = Math.floor(Math.log10(values[1] - values[0]) + 0.01);
  if (largest >= 1e12 || largest < 1e-3) return (value) => withExponent(value, 12);
  if (largest >= 1e9 && stepPower >= 7) return (value) => `${formatNumber(value / 1e9, Math.max(0, 9 - stepPower))}bn`;
  if (largest >= 1e6 && stepPower >= 4) return (value) => `${formatNumber(value / 1e6, Math.max(0, 6 - stepPower))}M`;
  if (largest >= 1e5 && stepPower >= 3) return (value) => `${formatNumber(value / 1e3, 0)}k`;
  const digits = Math.max(0, -stepPower);
  const years = values[0] >= 1800 && largest <= 2200;
  return years ? (value) => value.toFixed(digits) : (value) => formatNumber(value, digits);
}
