// Stacks and cells reach further than their columns. Plot would find out too late for the ticks and the thinning.
import { min, pairs, sum } from "d3-array";
import { columnsOf } from "./columns.js";
import { type Dimension, numbersOf } from "./dimension.js";
import { type Extent, extentOf, type Side, sideOf } from "./extent.js";
import { type Layer, ofKind, stacksOf } from "./layer.js";

type Key = "x" | "y";

/** The stretch of an axis that the layers need. It gives bars their tips or their slot, and cells their edges. */
export function reachOf(layers: Layer[], key: Key, axis: Dimension, holdsValues: boolean): Extent {
  const [areas, bars, heatmaps] = [ofKind(layers, "area"), ofKind(layers, "bars"), ofKind(layers, "heatmap")];
  const columns = layers.flatMap((layer) => columnsOf(layer, key).map(({ values }) => values as Float64Array));
  const rising = holdsValues ? [...areas, ...bars].filter((layer) => layer[key].some(Number.isFinite)) : [];
  if (holdsValues) for (const members of stacksOf(layers)) stack(members, key);
  if (rising.length > 0) {
    // A log axis has no zero to rise from.
    const floors = rising.map((layer) => (axis.scale === "log" ? (min(layer[key]) as number) / 2 : 0));
    const stacked = [...bars.map(({ tips }) => tips), ...(key === "y" ? totalsOf(areas) : [])];
    columns.push(...[floors, ...stacked].map((column) => numbersOf(column, axis)));
  }
  const extent = extentOf(axis, columns);
  const side = sideOf(extent, 1);
  if (!holdsValues && bars.length > 0) {
    const places = placesOf(side, bars, key);
    const slot = min(places, (place, i) => place - places[i - 1]) ?? 1;
    for (const layer of bars) layer.slot = slot;
  }
  if (heatmaps.length === 0) return extent;
  for (const layer of heatmaps) layer.edges[key] = edgesOf(side, placesOf(side, [layer], key));
  return { ...extent, domain: extentOf(axis, [...columns, ...heatmaps.map(({ edges }) => edges[key])]).domain };
}

/** Stands each mark's bars on those of the marks before it. */
function stack(members: Layer<"bars">[], across: Key): void {
  const tops = [0, 1].map(() => new Map<number, number>());
  for (const layer of members) {
    const { [across === "y" ? "x" : "y"]: at, [across]: values } = layer;
    const top = (i: number): number => tops[+(values[i] > 0)].get(at[i]) ?? 0;
    layer.tips = layer === members[0] ? values : values.map((value, i) => top(i) + value);
    if (layer === members.at(-1)) return;
    layer.tips.forEach((tip, i) => {
      if (Math.abs(tip) > Math.abs(top(i))) tops[+(tip > 0)].set(at[i], tip);
    });
  }
}

/** How far a stack of areas reaches at each step, downwards and upwards. */
function totalsOf(areas: Layer<"area">[]): Float64Array[] {
  if (areas.length < 2) return [];
  const totals = [0, 1].map(() => new Float64Array(areas[0].y.length));
  for (const { y } of areas) for (let i = 0; i < y.length; i++) if (y[i]) totals[y[i] > 0 ? 1 : 0][i] += y[i];
  return totals;
}

/** The axis's categories, or else the layers' distinct places, in order and as shares of the axis. */
function placesOf({ apply, categories, scale }: Side, layers: Layer<"bars" | "heatmap">[], key: Key): Float64Array {
  if (scale === "category") return Float64Array.from(categories.values(), apply);
  const places = new Float64Array(sum(layers, (layer) => layer[key].length));
  let end = 0;
  for (const { [key]: column } of layers) {
    places.set(column, end);
    end += column.length;
  }
  places.sort();
  return places
    .filter((at, i) => at !== places[i - 1])
    .map(apply)
    .filter(Number.isFinite);
}

/** Cells meet halfway between their centres, so an uneven grid has no holes. */
function edgesOf({ apply, invert, scale }: Side, centres: Float64Array): Float64Array {
  const [first, last] = [centres[0], centres[centres.length - 1]];
  const [before, after] = [2 * first - (centres[1] ?? first + 1), 2 * last - (centres.at(-2) ?? last - 1)];
  const edges = Float64Array.from(pairs([before, ...centres, after], (a, b) => invert((a + b) / 2)));
  // Rounding noise would cost a clock the tick at its end, and give its readings seconds.
  return (scale === "time" ? edges.map(Math.round) : edges).filter((edge) => Number.isFinite(apply(edge)));
}
