import { format, formatPrefix, precisionFixed, precisionPrefix } from "d3-format";
import { scaleLinear, scaleLog } from "d3-scale";
import { formatNumber, withExponent } from "../../format-number.js";

/** A labelled place on an axis. */
export interface Tick {
  coordinate: number;
  lines: string[];
}

/** About `count` round numbers from `low` to `high`, all written in one style. */
export function linearTicks(low: number, high: number, count: number, whole = false): Tick[] {
  const all = scaleLinear().domain([low, high]).ticks(count);
  const integers = all.filter(Number.isInteger);
  const values = whole && integers.length >= 2 ? integers : all;
  const text = tickFormat(values);
  return values.map((value) => ({
    coordinate: value,
    lines: [value === 0 ? "0" : text(value).replace(/^-/, "−").replace("G", "bn")],
  }));
}

/** At most about `count` round numbers between the powers of ten `low` and `high`. */
export function logTicks(low: number, high: number, count: number): Tick[] {
  const [least, most, decades] = [10 ** Math.max(-320, low - 1e-9), 10 ** Math.min(308, high + 1e-9), high - low];
  if (decades < 0.8)
    return linearTicks(least, most, count).map(({ coordinate, lines }) => ({
      coordinate: Math.log10(coordinate),
      lines,
    }));
  const leading = 3 * decades <= count + 2 ? "125" : decades < 2 ? "13" : "1";
  const plain = low >= -4.5 && high < 7;
  return scaleLog()
    .domain([least, most])
    .ticks(count)
    .filter((value) => leading.includes(value.toExponential(0)[0]))
    .map((value) => ({
      coordinate: Math.log10(value),
      lines: [plain || value === 1 ? formatNumber(value) : withExponent(value, 0)],
    }));
}

function tickFormat(values: readonly number[]): (value: number) => string {
  if (values.length < 2) return formatNumber;
  const largest = Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1]));
  const step = Number((values[1] - values[0]).toPrecision(1));
  if (largest >= 1e12 || largest < 1e-3) return (value) => withExponent(value, 12);
  const prefix =
    [1e9, 1e6].find((size) => largest >= size && step >= size / 100) ?? (largest >= 1e5 && step >= 1e3 && 1e3);
  if (prefix) return formatPrefix(`,.${precisionPrefix(step, prefix)}`, prefix);
  const years = values[0] >= 1800 && largest <= 2200;
  return format(`${years ? "" : ","}.${precisionFixed(step)}f`);
}
