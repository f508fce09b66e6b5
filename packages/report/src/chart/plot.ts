// Observable Plot without a browser. It builds its SVG in a document that can do no more than write itself out, which
// is far quicker to start than a whole DOM. Browsers use it too, so that one drawing serves both.
import * as Plot from "@observablehq/plot";
import { element, escapeText } from "../markup.js";

export class Tag {
  readonly ownerDocument = DOCUMENT;
  readonly attributes: Record<string, string | number | undefined> = {};
  readonly children: Tag[] = [];
  textContent = "";

  constructor(readonly name: string) {}

  setAttribute(name: string, value: unknown): void {
    // A group has no role that may bear a label. The chart has one as a whole.
    this.attributes[name === "aria-label" ? "data-mark" : name] =
      typeof value === "number" ? Math.round(100 * value) / 100 : String(value);
  }

  removeAttribute(name: string): void {
    this.attributes[name] = undefined;
  }

  appendChild(child: Tag): Tag {
    this.children.push(child);
    return child;
  }

  /** D3 inserts only at the end of a new element. */
  insertBefore(child: Tag): Tag {
    return this.appendChild(child);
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

/** The marks of a plot. Its root and its style element are left out: a strict policy would refuse the latter. */
export function tagsOf(options: Plot.PlotOptions): Tag[] {
  const svg = Plot.plot({ axis: null, ...options, document: DOCUMENT as Document }) as unknown as Tag;
  return svg.children.filter(({ name }) => name !== "style");
}

export const plot = (options: Plot.PlotOptions): string => tagsOf(options).join("");

/** Renders a mark as one path for each fill, from each datum's piece. An element for each would be four times the size. */
export function asPaths(piece: (pixels: Record<string, number[]>, i: number) => string): Plot.RenderFunction {
  return (index, scales, values, dimensions, context, next) => {
    const group = next?.([], scales, values, dimensions, context) as SVGElement;
    const paths = new Map<string | undefined, Set<string>>();
    for (const i of index) {
      const fill = values.fill?.[i];
      paths.set(fill, (paths.get(fill) ?? new Set<string>()).add(piece(values as Record<string, number[]>, i)));
    }
    for (const [fill, pieces] of paths) {
      Object.assign((group as unknown as Tag).appendChild(new Tag("path")).attributes, {
        fill,
        d: [...pieces].join(""),
      });
    }
    return group;
  };
}

/** Rectangles whose sides snap to whole pixels, so that neighbours meet without a seam. None is thinner than one. */
export const asBoxes: Plot.RenderFunction = asPaths(({ x1, x2, y1, y2 }, i) => {
  const [left, top] = [Math.round(Math.min(x1[i], x2[i])), Math.round(Math.min(y1[i], y2[i]))];
  const [right, bottom] = [Math.round(Math.max(x1[i], x2[i])), Math.round(Math.max(y1[i], y2[i]))];
  return `M${left} ${top}H${Math.max(right, left + 1)}V${Math.max(bottom, top + 1)}H${left}z`;
});
