import { element } from "../markup.js";
import { MUTED } from "../palette.js";
import { drawAxes } from "./axes/draw-axes.js";
import { type Layout, layOut, type Size } from "./axes/layout.js";
import type { Scale } from "./axes/scale.js";
import { legend } from "./legend.js";
import type { Frame } from "./marks/layer.js";
import type { Scene } from "./scene.js";
import { paragraph, type Strip, shifted, stackStrips, wrap } from "./text.js";

/** The room above the frame for the top tick's label. */
const HEADROOM = 8;
/** How far a dot or a line's width may reach past the frame. */
const BLEED = 5;
const GAP = 8;

/** A scene at one size. */
export interface Drawing extends Strip {
  /** How the data was thinned, if it was. */
  note: string;
  frame: Frame;
  /** Where the frame's top left corner lies. */
  left: number;
  top: number;
}

/** Draws the legends, the frame and the axes' titles. */
export function drawScene(scene: Scene, size: Size): Drawing {
  const { rulers, layers, plainMarks, colorOf, ramps } = scene;
  const columns = new Set(plainMarks.flatMap((mark) => (mark.kind === "bars" ? [mark.stack ?? mark] : [])));
  const layout = layOut(rulers.x, rulers.y, size, columns.size);
  const { x, y, left, bottom } = layout;
  const frame: Frame = { x, y, notes: new Set(), probes: [] };
  const marks = layers.map((layer) => layer(frame));
  if (rulers.y.low > rulers.y.high && !plainMarks.some(({ kind }) => kind === "rect")) {
    marks.push(
      paragraph(["No data"], { x: x.length / 2, y: y.length / 2 - 8, "text-anchor": "middle", fill: MUTED.light })
        .markup,
    );
  }

  const head = stackStrips(
    [legend(plainMarks, colorOf, size.width), paragraph(wrap(rulers.y.title, size.width, 2), { fill: MUTED.light })],
    GAP,
  );
  const strip = stackStrips(
    [
      head,
      {
        markup: shifted(drawAxes(layout) + clipped(layout, marks.join("")), left, HEADROOM),
        height: HEADROOM + y.length + bottom - 4,
      },
      paragraph(wrap(rulers.x.title, x.length, 2), {
        x: left + x.length / 2,
        "text-anchor": "middle",
        fill: MUTED.light,
      }),
      ...ramps.map((ramp) => ramp.legend(size.width, left)),
    ],
    GAP,
  );
  const top = (head.height > 0 ? head.height + GAP : 0) + HEADROOM;
  return { ...strip, note: [...frame.notes].join(" "), frame, left, top };
}

/** A nested SVG clips without the id that a clip path needs, so a chart is the same wherever it stands on a page. */
function clipped({ x, y }: Layout, markup: string): string {
  const bleed = ({ ruler }: Scale): number =>
    ruler.fixed && (ruler.low < ruler.fixed[0] || ruler.high > ruler.fixed[1]) ? 1 : BLEED;
  const box = { x: -bleed(x), y: -bleed(y), width: x.length + 2 * bleed(x), height: y.length + 2 * bleed(y) };
  return element("svg", { ...box, viewBox: Object.values(box).join(" ") }, markup);
}
