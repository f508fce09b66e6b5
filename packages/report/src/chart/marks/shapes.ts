import { element } from "../../markup.js";

/** Left, top, right and bottom, in pixels. Opposite sides may come in either order. */
export type Box = readonly [number, number, number, number];
type Attributes = Record<string, string | number | undefined>;

/** One element for many shapes of one style, which is a fraction of the size of one for each. */
export function path(pieces: Iterable<string | null>, attributes: Attributes): string {
  const d = [...new Set(pieces)].join("");
  return d && element("path", { ...attributes, d });
}

/** Straight lines, moved half a pixel so that they are sharp. */
export function segments(pieces: readonly string[], attributes: Attributes): string {
  return path(pieces, { ...attributes, transform: "translate(.5,.5)" });
}

/** Filled rectangles. Where they overlap, the colour is no stronger. */
export function boxes(list: readonly Box[], attributes: Attributes): string {
  const tenths = (pixels: number): number => Math.round(pixels * 10) / 10;
  const pieces = list.map(([x1, y1, x2, y2]) => {
    const [left, right] = [tenths(Math.min(x1, x2)), tenths(Math.max(x1, x2))];
    return `M${left} ${tenths(Math.min(y1, y2))}H${right}V${tenths(Math.max(y1, y2))}H${left}z`;
  });
  return path(pieces, attributes);
}

/** Discs of one colour. */
export function dots(centres: readonly (readonly number[])[], color: string, diameter: number): string {
  return path(
    centres.map(([x, y]) => `M${x} ${y}h0`),
    { fill: "none", stroke: color, "stroke-width": diameter, "stroke-linecap": "round" },
  );
}
