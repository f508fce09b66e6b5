import type { RenderFunction } from "@observablehq/plot";

/** Left, top, right and bottom, in pixels. Opposite sides may come in either order. */
export type Box = readonly [number, number, number, number];

/** Plot makes an element for each dot or rectangle. One path for all of them is a fraction of the size. */
function path(pieces: Iterable<string>, attributes: Record<string, string | number>): RenderFunction {
  return (_index, _scales, _values, _dimensions, { document }) => {
    const d = [...new Set(pieces)].join("");
    if (d === "") return null;
    const node = document.createElementNS("http://www.w3.org/2000/svg", "path");
    for (const [name, value] of Object.entries({ ...attributes, d })) node.setAttribute(name, String(value));
    return node;
  };
}

/** Filled rectangles. Where they overlap, the colour is no stronger. */
export function boxes(list: readonly Box[], attributes: Record<string, string | number>): RenderFunction {
  const tenths = (pixels: number): number => Math.round(pixels * 10) / 10;
  const pieces = list.map(([x1, y1, x2, y2]) => {
    const [left, right] = [tenths(Math.min(x1, x2)), tenths(Math.max(x1, x2))];
    return `M${left} ${tenths(Math.min(y1, y2))}H${right}V${tenths(Math.max(y1, y2))}H${left}z`;
  });
  return path(pieces, attributes);
}

/** Discs of one colour. */
export function dots(centres: readonly (readonly number[])[], color: string, diameter: number): RenderFunction {
  return path(
    centres.map(([x, y]) => `M${x} ${y}h0`),
    { fill: "none", stroke: color, "stroke-width": diameter, "stroke-linecap": "round" },
  );
}
