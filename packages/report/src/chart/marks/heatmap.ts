import * as Plot from "@observablehq/plot";
import { bisectLeft, bisectRight, extent, range, sort } from "d3-array";
import type { HeatmapMark } from "../../document.js";
import { withUnit } from "../../markup.js";
import type { Ruler } from "../axes/ruler.js";
import { type Scale, within } from "../axes/scale.js";
import { asBoxes } from "../plot.js";
import { distinct } from "./distinct.js";
import type { Layer, Rulers } from "./layer.js";
import { numbersOf } from "./thin.js";

/** Enough for every hour of a year. */
const MAX_CELLS = 9000;

/** Coloured cells. Where there are too many to see, neighbours merge and show their mean. */
export function heatmapLayer(mark: HeatmapMark, rulers: Rulers, color: (value: number) => string): Layer {
  const [x, y, values] = [rulers.x.read(mark.x), rulers.y.read(mark.y), numbersOf(mark.value)];
  const edges = { x: edgesOf(rulers.x, x), y: edgesOf(rulers.y, y) };

  return (frame) => {
    const [across, down] = [inView(edges.x, frame.x), inView(edges.y, frame.y)];
    let columns = Math.min(across.length - 1, frame.x.length);
    let rows = Math.min(down.length - 1, frame.y.length);
    if (columns < 1 || rows < 1) return null;
    while (columns * rows > MAX_CELLS) {
      if (frame.x.length / columns < frame.y.length / rows) columns--;
      else rows--;
    }
    const [xs, ys] = [merged(across, columns), merged(down, rows)];
    if (xs.length < across.length || ys.length < down.length)
      frame.notes.add("Neighbouring cells are merged and show their mean.");

    // Cells are numbered by their corners, row after row.
    const [sums, counts] = [0, 1].map(() => new Float64Array(xs.length * ys.length));
    values.forEach((value, i) => {
      const [column, row] = [bisectRight(xs, x[i]) - 1, bisectRight(ys, y[i]) - 1];
      if (Number.isNaN(value) || !(xs[column] < xs[column + 1] && ys[row] < ys[row + 1])) return;
      sums[row * xs.length + column] += value;
      counts[row * xs.length + column]++;
    });
    const mean = (cell: number): number => sums[cell] / counts[cell];
    if (rulers.x.scale === "time") {
      const ranges = range(xs.length - 1).map((column) => extent(range(column, sums.length, xs.length), mean));
      const [lows, highs] = [0, 1].map((end) => ranges.map((ends) => ends[end] ?? null));
      frame.series.push({ x: xs, values: lows, highs, label: withUnit(mark.label ?? "", mark.unit) });
    }
    const left = (offset: number) => (cell: number) => within(frame.x, xs[(cell % xs.length) + offset]);
    const top = (offset: number) => (cell: number) => within(frame.y, ys[Math.floor(cell / xs.length) + offset]);
    const cells = range(counts.length).filter((cell) => counts[cell] > 0);
    const fill = { value: (cell: number) => color(mean(cell)), scale: null };
    const sides = { x1: left(0), x2: left(1), y1: top(0), y2: top(1) };
    return Plot.rect(sort(cells, mean), { ...sides, fill, shapeRendering: "crispEdges", render: asBoxes });
  };
}

/** Cells meet halfway between their centres, so an uneven grid has no holes. */
function edgesOf(ruler: Ruler, places: Float64Array): Float64Array {
  const even = ruler.scale === "category" ? [...ruler.categories.values()] : distinct([places]).map(ruler.even);
  const count = even.length;
  const lone = ruler.scale === "time" ? 3_600_000 : Math.max(1, Math.abs(even[0]) / 10);
  const before = count > 1 ? 2 * even[0] - even[1] : even[0] - lone;
  const after = count > 1 ? 2 * even[count - 1] - even[count - 2] : even[0] + lone;
  const edges = Float64Array.from({ length: count + 1 }, (_, i) => ((even[i - 1] ?? before) + (even[i] ?? after)) / 2);
  ruler.filled = true;
  return ruler.widen(edges.map(ruler.uneven));
}

function inView(edges: Float64Array, { domain: [low, high] }: Scale): Float64Array {
  return edges.subarray(Math.max(0, bisectRight(edges, low) - 1), bisectLeft(edges, high) + 1);
}

/** The edges of at most `count` cells. */
function merged(edges: Float64Array, count: number): Float64Array {
  const stride = Math.ceil((edges.length - 1) / count);
  return edges.filter((_, i) => i % stride === 0 || i === edges.length - 1);
}
