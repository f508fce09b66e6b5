import { element } from "../../markup.js";
import { HAIRLINE, MUTED } from "../../palette.js";
import { segments } from "../marks/shapes.js";
import { LINE_HEIGHT, paragraph, widest } from "../text.js";
import { type Layout, TICK_GAP } from "./layout.js";

/** The grid, the base line and the ticks' labels. */
export function drawAxes({ x, y, xTicks, yTicks, slanted, right }: Layout): string {
  const [xs, ys] = [xTicks.map((tick) => x.pixel(tick.coordinate)), yTicks.map((tick) => y.pixel(tick.coordinate))];
  const flat = y.ruler.scale === "category";
  const values = flat ? x : y;
  const across = (at: number): string => (flat ? `M${at} 0V${y.length}` : `M0 ${at}H${x.length}`);
  const zero = values.ruler.scale === "linear" && values.ticks().length > 0 && values.shows(0) ? [values.pixel(0)] : [];

  const yLabels = yTicks.map(({ lines }, i) =>
    paragraph(lines, { x: -TICK_GAP, y: ys[i] - (lines.length * LINE_HEIGHT) / 2 }),
  );
  const xLabels = xTicks.map(({ lines }, i) =>
    slanted
      ? paragraph(lines, {
          y: -LINE_HEIGHT / 2,
          transform: `translate(${xs[i]},${y.length + TICK_GAP + 2}) rotate(-45)`,
        })
      : // The last label slides left rather than run off the page.
        paragraph(lines, {
          x: Math.min(xs[i], x.length + right - widest(lines) / 2),
          y: y.length + TICK_GAP - 1,
          "text-anchor": "middle",
        }),
  );
  return [
    segments([...(flat ? xs : ys).map(across), `M0 ${y.length}H${x.length}`], { stroke: HAIRLINE.light }),
    segments([...zero.map(across), ...xs.map((at) => `M${at} ${y.length}v4`)], {
      stroke: MUTED.light,
      "stroke-opacity": 0.6,
    }),
    element("g", { fill: MUTED.light, "text-anchor": "end" }, ...[...yLabels, ...xLabels].map(({ markup }) => markup)),
  ].join("");
}
