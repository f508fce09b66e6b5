import type { RuleMark } from "../../document.js";
import { INK, PAPER } from "../../palette.js";
import { LINE_HEIGHT, paragraph, widest, wrap } from "../text.js";
import type { Frame, Layer, Rulers } from "./layer.js";
import { type Box, segments } from "./shapes.js";

const MARGIN = 5;
const HALO = {
  fill: INK.light,
  stroke: PAPER.light,
  "stroke-width": 3,
  "stroke-opacity": 0.85,
  "stroke-linejoin": "round",
  "paint-order": "stroke",
};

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
    const shown = rules.filter(({ axis, at }) => frame[axis].shows(at));
    const strokes = shown.map(({ axis, at }): Box => {
      const pixel = frame[axis].pixel(at);
      return axis === "x" ? [pixel, 0, pixel, frame.y.length] : [0, pixel, frame.x.length, pixel];
    });
    const taken: Box[] = [];
    const labels = shown.map(({ axis, at, label }) => {
      const pixel = frame[axis].pixel(at);
      const lines = wrap(label, frame.x.length / (axis === "x" ? 2 : 1) - 2 * MARGIN, 3);
      if (lines.length === 0) return "";
      const places = labelPlaces(frame, axis, pixel, widest(lines), lines.length * LINE_HEIGHT);
      const place = firstClear(places, [...taken, ...strokes]) ?? firstClear(places, taken) ?? places[0];
      taken.push(place);
      const leftward = axis === "y" ? place[0] > MARGIN : place[0] < pixel;
      return paragraph(lines, {
        x: place[leftward ? 2 : 0],
        y: place[1],
        "text-anchor": leftward ? "end" : "start",
        ...HALO,
      }).markup;
    });
    const drawn = strokes.map(([x1, y1, x2, y2], i) =>
      segments([`M${x1} ${y1}L${x2} ${y2}`], {
        stroke: shown[i].color,
        "stroke-width": 1.2,
        "stroke-dasharray": "3 3",
      }),
    );
    return [...drawn, ...labels].join("");
  };
}

/** The places inside the frame where a label may go, best first. There is always one. */
function labelPlaces({ x, y }: Frame, axis: "x" | "y", pixel: number, width: number, height: number): Box[] {
  const corners =
    axis === "x"
      ? [pixel + MARGIN, pixel - MARGIN - width].flatMap((left) =>
          [0, 1, 2, 3, 4, 5].map((row) => [left, 2 + row * LINE_HEIGHT]),
        )
      : [x.length - MARGIN - width, MARGIN, (x.length - width) / 2].flatMap((left) =>
          [pixel - 2 - height, pixel + 3].map((top) => [left, top]),
        );
  const places = corners.map(([left, top]): Box => [left, top, left + width, top + height]);
  const inside = places.filter((box) => box[0] >= 0 && box[1] >= 0 && box[2] <= x.length && box[3] <= y.length);
  return inside.length > 0 ? inside : places;
}

function firstClear(places: readonly Box[], obstacles: readonly Box[]): Box | undefined {
  return places.find((a) => !obstacles.some((b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3]));
}
