import { group } from "d3-array";
import type { Mark } from "../document.js";
import { element } from "../markup.js";
import type { PlainMark } from "./colors.js";
import { DASHES, OPACITY } from "./marks/layer.js";
import { LINE_HEIGHT, paragraph, type Strip, shifted, widest, wrap } from "./text.js";

const SWATCH_WIDTH = 18;
const INDENT = SWATCH_WIDTH + 6;
const COLUMN_GAP = 16;

/** One entry for each label, flowing across the width. Rules are labelled in the frame instead. */
export function legend(marks: readonly PlainMark[], colorOf: (mark: Mark) => string, width: number): Strip {
  const labelled = marks.filter((mark) => mark.label && mark.kind !== "rule");
  let markup = "";
  let [left, top, bottom] = [0, 0, 0];
  for (const [label, family] of group(labelled, (mark) => mark.label ?? "")) {
    const lines = wrap(label, width - INDENT, 3);
    const entryWidth = INDENT + widest(lines);
    if (left > 0 && left + entryWidth > width) [left, top] = [0, bottom + 4];
    const text = paragraph(lines, { x: INDENT });
    const swatches = new Set(family.map((mark) => swatch(mark, colorOf(mark))));
    markup += shifted([...swatches].join("") + text.markup, left, top);
    left += entryWidth + COLUMN_GAP;
    bottom = Math.max(bottom, top + text.height);
  }
  return { markup, height: bottom };
}

function swatch(mark: PlainMark, color: string): string {
  const middle = LINE_HEIGHT / 2;
  switch (mark.kind) {
    case "line":
      return element("path", {
        d: `M0 ${middle}h${SWATCH_WIDTH}`,
        stroke: color,
        "stroke-width": 2,
        "stroke-dasharray": mark.dashed ? DASHES : undefined,
      });
    case "points":
      return element("circle", { cx: SWATCH_WIDTH / 2, cy: middle, r: 4, fill: color });
    default: {
      const opacity = mark.kind === "bars" || mark.kind === "rule" ? 1 : OPACITY[mark.kind];
      return element("rect", { y: 2, width: SWATCH_WIDTH, height: 11, rx: 2, fill: color, "fill-opacity": opacity });
    }
  }
}
