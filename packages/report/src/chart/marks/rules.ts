import * as Plot from "@observablehq/plot";
import type { RuleMark } from "../../document.js";
import { INK, PAPER } from "../../palette.js";
import { shows } from "../axes/scale.js";
import { LINE_HEIGHT, paragraph } from "../text.js";
import type { Layer, Rulers } from "./layer.js";

const MARGIN = 5;
const HALO = { fill: INK.light, stroke: PAPER.light, strokeOpacity: 0.85 };

type Box = [left: number, top: number, right: number, bottom: number];

/** Reference lines. Each label takes the first place beside its line that is clear of other labels and lines. */
export function rulesLayer(marks: readonly RuleMark[], rulers: Rulers, colors: readonly string[]): Layer {
  const rules = marks.flatMap((mark, m) =>
    (["x", "y"] as const).flatMap((axis) => {
      const [at] = rulers[axis].read([mark[axis] ?? null]);
      if (Number.isNaN(at)) return [];
      rulers[axis].padded ||= rulers[axis].scale !== "time";
      return [{ axis, at, label: mark.label ?? "", color: colors[m] }];
    }),
  );

  return (frame) => {
    const [[left, right], [top, bottom]] = [frame.x.range, frame.y.range.toSorted((a, b) => a - b)];
    const shown = rules.filter(({ axis, at }) => shows(frame[axis], at));
    const pixels = shown.map(({ axis, at }) => frame[axis].apply(at));
    const lines = pixels.map((at, i): Box => (shown[i].axis === "x" ? [at, top, at, bottom] : [left, at, right, at]));
    const taken: Box[] = [];
    const labels = shown.map(({ axis, label }, i) => {
      const [at, room] = [pixels[i], frame.x.length / (axis === "x" ? 2 : 1) - 2 * MARGIN];
      const text = paragraph(label, room, 3);
      const { width, height } = text;
      if (height === 0) return null;
      const [xs, ys] =
        axis === "x"
          ? [[at + MARGIN, at - MARGIN - width], [0, 1, 2, 3, 4, 5].map((row) => top + 2 + row * LINE_HEIGHT)]
          : [
              [right - MARGIN - width, left + MARGIN, (left + right - width) / 2],
              [at - 2 - height, at + 3],
            ];
      const places = xs.flatMap((x) => ys.map((y): Box => [x, y, x + width, y + height]));
      const inside = places.filter((box) => box[0] >= left && box[1] >= top && box[2] <= right && box[3] <= bottom);
      const place = firstClear(inside, [...taken, ...lines]) ?? firstClear(inside, taken) ?? inside[0] ?? places[0];
      taken.push(place);
      const leftward = axis === "y" ? place[0] > left + MARGIN : place[0] < at;
      return text.at(place[leftward ? 2 : 0], place[1], { ...HALO, textAnchor: leftward ? "end" : "start" });
    });
    const strokes = shown.map(({ axis, at, color }) =>
      (axis === "x" ? Plot.ruleX : Plot.ruleY)([at], { stroke: color, strokeWidth: 1.2, strokeDasharray: "3 3" }),
    );
    return [strokes, labels];
  };
}

function firstClear(places: readonly Box[], obstacles: readonly Box[]): Box | undefined {
  return places.find((a) => !obstacles.some((b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3]));
}
