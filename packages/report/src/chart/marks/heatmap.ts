import { bisectLeft, bisectRight, extent, group, range, sort } from "d3-array";
import type { HeatmapMark } from "../../document.js";
import { withUnit } from "../../markup.js";
import type { Ruler } from "../axes/ruler.js";
import type { Ramp } from "../ramp.js";
import { distinct } from "./distinct.js";
import type { Layer, Rulers } from "./layer.js";
import type { Probe } from "./reading.js";
import { type Box, boxes } from "./shapes.js";

/** Enough for every hour of a year. */
const MAX_CELLS = 9000;

/** One direction of the grid: the edges of its cells, and the cell that each value lies in (-1 for none). */
interface Division {
  edges: Float64Array;
  cells: Int32Array;
  count: number;
}

/** Coloured cells. Where there are too many to see, neighbours merge and show their mean. */
export function heatmapLayer(mark: HeatmapMark, rulers: Rulers, ramp: Ramp): Layer {
  const allColumns = divide(rulers.x, rulers.x.read(mark.x));
  const down = divide(rulers.y, rulers.y.read(mark.y));

  return (frame) => {
    const first = Math.max(0, bisectRight(allColumns.edges, frame.x.low) - 1);
    const edges = allColumns.edges.subarray(first, bisectLeft(allColumns.edges, frame.x.high) + 1);
    const across = { edges, count: edges.length - 1, cells: allColumns.cells.map((cell) => cell - first) };
    if (across.count < 1 || down.count < 1) return "";
    let columns = Math.min(across.count, frame.x.length);
    let rows = Math.min(down.count, frame.y.length);
    while (columns * rows > MAX_CELLS) {
      if (frame.x.length / columns < frame.y.length / rows) columns--;
      else rows--;
    }
    const [perColumn, perRow] = [Math.ceil(across.count / columns), Math.ceil(down.count / rows)];
    if (perColumn * perRow > 1) frame.notes.add("Neighbouring cells are merged and show their mean.");

    const sums = new Float64Array(columns * rows);
    const counts = new Uint32Array(columns * rows);
    for (let i = 0; i < mark.value.length; i++) {
      const value = mark.value[i];
      if (value === null || !Number.isFinite(value) || down.cells[i] < 0) continue;
      if (across.cells[i] < 0 || across.cells[i] >= across.count) continue;
      const cell = Math.floor(down.cells[i] / perRow) * columns + Math.floor(across.cells[i] / perColumn);
      sums[cell] += value;
      counts[cell]++;
    }

    const left = (column: number): number =>
      Math.round(frame.x.pixelWithin(across.edges[Math.min(column * perColumn, across.count)]));
    const top = (row: number): number =>
      Math.round(frame.y.pixelWithin(down.edges[Math.min(row * perRow, down.count)]));
    const probe: Probe = (at, shift) => {
      const column = Math.floor((bisectRight(edges, at) - 1) / perColumn) + shift;
      if (column < 0 || column * perColumn >= across.count) return undefined;
      const [low = NaN, high = NaN] = extent(range(column, sums.length, columns), mean);
      const to = edges[Math.min((column + 1) * perColumn, across.count)];
      return { from: edges[column * perColumn], to, label: withUnit(mark.label ?? "", mark.unit), range: [low, high] };
    };
    if (rulers.x.scale === "time") frame.probes.push(probe);
    const mean = (cell: number): number => sums[cell] / counts[cell];
    const filled = sort(
      range(counts.length).filter((cell) => counts[cell] > 0),
      mean,
    );
    const drawn = Array.from(
      group(filled, (cell) => ramp.color(mean(cell))),
      ([fill, cells]) => {
        const corners = cells.map((cell): Box => {
          const [row, column] = [Math.floor(cell / columns), cell % columns];
          return [left(column), top(row), left(column + 1), top(row + 1)];
        });
        return boxes(corners, { fill, "shape-rendering": "crispEdges" });
      },
    );
    return drawn.join("");
  };
}

/** Cells meet halfway between their centres, so an uneven grid has no holes. */
function divide(ruler: Ruler, coordinates: Float64Array): Division {
  const centres = ruler.scale === "category" ? Float64Array.from(ruler.categories.values()) : distinct([coordinates]);
  const count = centres.length;
  const lone = ruler.scale === "time" ? 3_600_000 : Math.max(1, Math.abs(centres[0]) / 10);
  const before = count > 1 ? 2 * centres[0] - centres[1] : centres[0] - lone;
  const after = count > 1 ? 2 * centres[count - 1] - centres[count - 2] : centres[0] + lone;
  const edges = Float64Array.from(
    { length: count + 1 },
    (_, i) => ((centres[i - 1] ?? before) + (centres[i] ?? after)) / 2,
  );
  ruler.include(edges);
  ruler.filled = true;
  const cells = Int32Array.from(coordinates, (at) => (Number.isNaN(at) ? -1 : bisectRight(centres, at) - 1));
  return { edges, cells, count };
}
