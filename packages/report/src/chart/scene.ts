import { InputError } from "@penstock/numerics";
import type { Chart, Mark } from "../document.js";
import { PALETTE } from "../palette.js";
import { Ruler } from "./axes/ruler.js";
import { checkColumns } from "./check-columns.js";
import { assignColors, type PlainMark } from "./colors.js";
import { type Ramp, rampOf } from "./legend.js";
import { areasLayer } from "./marks/areas.js";
import { barsLayer } from "./marks/bars.js";
import { heatmapLayer } from "./marks/heatmap.js";
import type { Layer, Rulers } from "./marks/layer.js";
import { bandLayer, lineLayer } from "./marks/line.js";
import { pointsLayer } from "./marks/points.js";
import { rectLayer } from "./marks/rect.js";
import { rulesLayer } from "./marks/rules.js";

/** A chart whose data has been read once, ready to be drawn at any size. */
export interface Scene {
  chart: Chart;
  rulers: Rulers;
  layers: Layer[];
  colors: Map<PlainMark, string>;
  ramps: Ramp[];
}

/** Reads a chart's marks. Areas are drawn together where the first stands, and so are bars; rules go on top. */
export function buildScene(chart: Chart): Scene {
  checkColumns(chart);
  const { marks, title } = chart;
  const ruler = (axis: "x" | "y"): Ruler => {
    const columns = marks.flatMap((mark) => {
      if (mark.kind === "rule" || mark.kind === "rect") return [];
      return axis === "x" ? [mark.x] : "y" in mark ? [mark.y] : [];
    });
    return new Ruler(chart[axis], columns, `The ${axis} axis of the chart "${title}"`);
  };
  const rulers = { x: ruler("x"), y: ruler("y") };
  const plainMarks = marks.filter((mark) => mark.kind !== "heatmap");
  const names = assignColors(plainMarks);
  const colorOf = (mark: Mark): string => PALETTE[names.get(mark) ?? "gray"].light;
  const areas = marks.filter((mark) => mark.kind === "area");
  const bars = marks.filter((mark) => mark.kind === "bars");
  const rules = marks.filter((mark) => mark.kind === "rule");
  const ramps: Ramp[] = [];

  const layerOf = (mark: Mark): Layer | [] => {
    if (mark.kind === "line") return lineLayer(mark, rulers, colorOf(mark));
    if (mark.kind === "band") return bandLayer(mark, rulers, colorOf(mark));
    if (mark.kind === "points") return pointsLayer(mark, rulers, colorOf(mark));
    if (mark.kind === "rect") return rectLayer(mark, rulers, colorOf(mark));
    if (mark.kind === "area") return mark === areas[0] ? areasLayer(areas, rulers, areas.map(colorOf)) : [];
    if (mark.kind === "bars") return mark === bars[0] ? barsLayer(bars, rulers, bars.map(colorOf)) : [];
    if (mark.kind === "rule") return [];
    if (mark.kind !== "heatmap")
      throw new InputError(`The chart "${title}" has a mark of the unknown kind "${(mark as Mark).kind}"`);
    ramps.push(rampOf(mark, `The heat map of the chart "${title}"`));
    return heatmapLayer(mark, rulers, ramps[ramps.length - 1].color);
  };
  const layers = [...marks.flatMap(layerOf), rulesLayer(rules, rulers, rules.map(colorOf))];
  return { chart, rulers, layers, colors: new Map(plainMarks.map((mark) => [mark, colorOf(mark)])), ramps };
}
