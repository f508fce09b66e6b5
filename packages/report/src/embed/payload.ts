// The charts that a page carries for its script, as JSON in which long columns are packed, each once.
import type { Chart, Positions } from "../document.js";
import { type Packed, packColumn, unpackColumn } from "./columns.js";

/** A column of up to this many values is written out. */
const SHORT = 400;
/** Single precision draws a column truly if its range is at least this share of its largest value. */
const LEAST_RANGE = 1e-3;

/** The charts as text that is safe inside a script element. */
export async function packCharts(charts: readonly (Chart | null)[]): Promise<string> {
  const places = { exact: new Map<Positions, number>(), close: new Map<Positions, number>() };
  const columns: Promise<Packed>[] = [];
  const pack = (values: Positions, exact: boolean): unknown => {
    const known = exact ? places.exact : places.close;
    if (!known.has(values)) {
      const numbers = values.length > SHORT && numbersOf(values);
      if (!numbers) return Array.from(values);
      known.set(values, columns.length);
      columns.push(packColumn(!exact && suitsSingle(numbers) ? new Float32Array(numbers) : numbers, exact));
    }
    return { packed: known.get(values) };
  };

  const light = charts.map((chart) => {
    const exactY = chart?.y.scale === "time" || chart?.y.scale === "category";
    const marks = chart?.marks.map((mark) => {
      const entries = Object.entries(mark).map(([name, value]) => {
        if (typeof value !== "object" || value === null) return [name, value];
        // A region tells an open end from a gap, which a packed column cannot.
        return [name, mark.kind === "rect" ? Array.from(value) : pack(value, name === "x" || exactY)];
      });
      return Object.fromEntries(entries);
    });
    return chart && { ...chart, marks };
  });
  return JSON.stringify({ charts: light, columns: await Promise.all(columns) }).replaceAll("<", "\\u003c");
}

/** The charts of `packCharts`, with NaN for each gap in a long column. */
export async function unpackCharts(json: string): Promise<(Chart | null)[]> {
  const { charts, columns }: { charts: (Chart | null)[]; columns: Packed[] } = JSON.parse(json);
  const unpacked = await Promise.all(columns.map(unpackColumn));
  for (const mark of charts.flatMap((chart) => chart?.marks ?? [])) {
    for (const [name, value] of Object.entries(mark)) {
      if (value?.packed !== undefined) Object.assign(mark, { [name]: unpacked[value.packed] });
    }
  }
  return charts;
}

/** Nothing if the column holds names. */
function numbersOf(values: Positions): Float64Array | undefined {
  if (values instanceof Float64Array) return values;
  const numbers = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value === "string") return undefined;
    numbers[i] = value ?? NaN;
  }
  return numbers;
}

function suitsSingle(numbers: Float64Array): boolean {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < numbers.length; i++) {
    const value = numbers[i];
    if (Math.abs(Math.fround(value) - value) > 1e-7 * Math.abs(value)) return false;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return high - low >= LEAST_RANGE * Math.max(Math.abs(low), Math.abs(high));
}
