import { InputError } from "@penstock/numerics";
import { group } from "d3-array";
import type { Color, Mark } from "../document.js";
import { PALETTE } from "../palette.js";

/** Gives each mark its own colour, or that of a mark with the same label, or the palette's next free one. */
export function assignColors(all: readonly Mark[]): Map<Mark, Color> {
  const marks = all.filter((mark) => mark.kind !== "heatmap");
  const names = Object.keys(PALETTE) as Color[];
  const unknown = marks.find(({ color }) => color !== undefined && !names.includes(color));
  if (unknown) throw new InputError(`A mark's color must be one of ${names.join(", ")}, not "${unknown.color}"`);

  const unused = names.filter((name) => !marks.some(({ color }) => color === name));
  const free = unused.length > 0 ? unused : names;
  // No hue stands out against every layer of a stack.
  const stacked =
    marks.filter((mark) => mark.kind === "area" || (mark.kind === "bars" && mark.stack !== undefined)).length > 1;
  const overlay = stacked && unused.includes("black") ? marks.find(({ kind }) => kind === "line") : undefined;
  let next = 0;
  const pick = (mark: Mark): Color => {
    if (mark.kind === "rule") return "gray";
    return mark === overlay ? "black" : free[next++ % free.length];
  };

  const colors = new Map<Mark, Color>();
  for (const family of group(marks, (mark): unknown => (mark.kind !== "rule" && mark.label) || mark).values()) {
    const shared = family.find(({ color }) => color)?.color ?? pick(family[0]);
    for (const mark of family) colors.set(mark, mark.color ?? shared);
  }
  return colors;
}
