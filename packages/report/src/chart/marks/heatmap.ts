import { bisectRight, range } from "d3-array";
import type { HeatmapMark } from "../../document.js";
import type { Ruler } from "../axes/ruler.js";
import type { Ramp } from "../ramp.js";
import { distinct } from "./distinct.js";
import type { Layer, Rulers } from "./layer.js";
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
  const across = divide(rulers.x, rulers.x.read(mark.x));
  const down = divide(rulers.y, rulers.y.read(mark.y));

  return (frame) => {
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
      if (value === null || !Number.isFinite(value) || across.cells[i] < 0 || down.cells[i] < 0) continue;
      const cell = Math.floor(down.cells[i] / perRow) * columns + Math.floor(across.cells[i] / perColumn);
      sums[cell] += value;
      counts[cell]++;
    }

    const left = (column: number): number =>
      Math.round(frame.x.pixelWithin(across.edges[Math.min(column * perColumn, across.count)]));
    const top = (row: number): number =>
      Math.round(frame.y.pixelWithin(down.edges[Math.min(row * perRow, down.count)]));
    const byShade = ramp.colors.map((): Box[] => []);
    for (const cell of range(counts.length).filter((cell) => counts[cell] > 0)) {
      const [row, column] = [Math.floor(cell / columns), cell % columns];
      byShade[ramp.shade(sums[cell] / counts[cell])].push([left(column), top(row), left(column + 1), top(row + 1)]);
    }
    return byShade.map((cells, shade) => boxes(cells, { fill: ramp.colors[shade], "shape-rendering": "crispEdges" }));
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
