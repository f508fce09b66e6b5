// Observable Plot without a browser. It builds its SVG in a document that can do no more than write itself out, which
// is far quicker to start than a whole DOM. Browsers use it too, so that one drawing serves both.
import * as Plot from "@observablehq/plot";
import { clamp } from "@penstock/numerics";
import { group } from "d3-array";
import { element, escapeText } from "../markup.js";
import { INK } from "../palette.js";

export const FONT_SIZE = 12;
/** Faces that share their widths, so that text can be laid out without a browser. */
const FONT = { "font-family": 'Helvetica, Arial, "Liberation Sans", sans-serif', "font-size": FONT_SIZE };

export class Tag {
  readonly ownerDocument = DOCUMENT;
  children: Tag[] = [];
  textContent = "";

  constructor(
    readonly name: string,
    readonly attributes: Record<string, string | number | undefined> = {},
  ) {}

  setAttribute(name: string, value: unknown): void {
    // A group has no role that may bear a label. The chart has one as a whole.
    this.attributes[name === "aria-label" ? "data-mark" : name] =
      typeof value === "number" ? Math.round(100 * value) / 100 : String(value);
  }

  removeAttribute(name: string): void {
    this.attributes[name] = undefined;
  }

  /** D3 inserts only at the end of a new element. */
  insertBefore(child: Tag): Tag {
    return this.appendChild(child);
  }

  appendChild(child: Tag): Tag {
    this.children.push(child);
    return child;
  }

  /** The lines of text in the element, as they show. */
  lines(): string[] {
    if (this.name === "title") return [];
    return this.textContent ? [this.textContent] : this.children.flatMap((child) => child.lines());
  }

  toString(): string {
    return element(this.name, this.attributes, escapeText(this.textContent), this.children.join(""));
  }
}

const DOCUMENT: object = {
  createElementNS: (_: string, name: string) => new Tag(name),
  get documentElement() {
    return new Tag("html");
  },
};

/** A plot with attributes in the place of its style element, which a strict policy would refuse. */
export function plot(options: Plot.PlotOptions): Tag & Plot.Plot {
  const svg = Plot.plot({ ...options, document: DOCUMENT as Document }) as unknown as Tag & Plot.Plot;
  svg.children = svg.children.filter(({ name }) => name !== "style");
  Object.assign(svg.attributes, FONT, { class: undefined, fill: INK.light });
  return svg;
}

/** Renders a mark as one path for each fill, from each datum's piece. An element for each would be four times the size. */
export function asPaths(
  piece: (pixels: Record<string, number[]>, i: number, box: Plot.Dimensions) => string,
): Plot.RenderFunction {
  return (index, scales, values, box, context, next) => {
    const paths = Array.from(
      group(index, (i) => values.fill?.[i]),
      ([fill, members]) => {
        const pieces = new Set(members.map((i) => piece(values as Record<string, number[]>, i, box)));
        return new Tag("path", { fill, d: [...pieces].join("") });
      },
    );
    return Object.assign(next?.([], scales, values, box, context) as SVGElement, { children: paths });
  };
}

/** Rectangles within the frame, on whole pixels so that neighbours meet without a seam. None is thinner than one. */
export const asBoxes: Plot.RenderFunction = asPaths(({ x1, x2, y1, y2 }, i, box) => {
  const sides = (a: number, b: number, least: number, most: number): number[] =>
    [Math.min(a, b), Math.max(a, b)].map((side) => Math.round(clamp(side, least, most)));
  const [left, right] = sides(x1[i], x2[i], box.marginLeft, box.width - box.marginRight);
  const [top, bottom] = sides(y1[i], y2[i], box.marginTop, box.height - box.marginBottom);
  return `M${left} ${top}H${Math.max(right, left + 1)}V${Math.max(bottom, top + 1)}H${left}z`;
});
