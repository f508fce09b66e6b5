import { parseHTML } from "linkedom";
import { type Axis, type Chart, type Mark, renderSvg } from "../src/index.js";

export const plain: Axis = { label: "Value", unit: null };

export function chartOf(marks: Mark[], x: Partial<Axis> = {}, y: Partial<Axis> = {}): Chart {
  return { kind: "chart", title: "Title", x: { ...plain, ...x }, y: { ...plain, ...y }, marks };
}

export function column<T>(length: number, at: (i: number) => T): T[] {
  return Array.from({ length }, (_, i) => at(i));
}

/** What a reader sees in a chart: its texts, and each shape's corners as shares of the frame from its bottom left. */
export async function draw(chart: Chart) {
  const svg = await renderSvg(chart);
  const { document } = parseHTML(`<html><body>${svg}</body></html>`);
  const textsIn = (selector: string) =>
    [...document.querySelectorAll(selector)].map((text) =>
      [...text.childNodes].flatMap((line) => (line.nodeName === "TITLE" ? [] : line.textContent)).join(" "),
    );
  const [xTexts, yTexts] = ["x", "y"].map((axis) => textsIn(`[role=img] [data-mark^=${axis}-axis] text`));
  const frame = document.querySelector("[role=img] svg") as Element;
  const [left, base, right] = numbersOf(document.querySelector("[data-mark=frame]"), "x1", "y1", "x2");
  const [clipTop, clipHeight] = numbersOf(frame, "y", "height");
  // The clip reaches as far above the frame as below it.
  const height = base - clipTop - (clipTop + clipHeight - base);
  const marks = [...frame.querySelectorAll("g")].flatMap((mark) => {
    const [dx = 0, dy = 0] = numbersIn(mark.getAttribute("transform"));
    const shares = (piece: number[][]) =>
      piece.map(([x, y]) => [(x + dx - left) / (right - left), (base - y - dy) / height]);
    const parts = [...mark.children];
    const shapes = parts[0]?.localName === "path" ? parts.map(piecesOf) : [parts.flatMap(piecesOf)];
    return shapes.map((pieces, i) => ({
      filled: mark.getAttribute("fill") !== "none",
      fill: parts[i]?.getAttribute("fill"),
      pieces: pieces.map(shares),
    }));
  });
  return { svg, document, texts: textsIn("text"), xTexts, yTexts, marks, shapes: marks.map(({ pieces }) => pieces) };
}

const numbersIn = (text: string | null) => (text?.match(/-?[\d.]+/g) ?? []).map(Number);
const numbersOf = (element: Element | null, ...names: string[]) =>
  names.map((name) => Number(element?.getAttribute(name)));

/** A dot's centre, a box's top left and bottom right, or the corners of each piece of a path. */
function piecesOf(shape: Element): number[][][] {
  if (shape.localName === "circle") return [[numbersOf(shape, "cx", "cy")]];
  const [x, y, width, height] = numbersOf(shape, "x", "y", "width", "height");
  if (shape.localName === "rect") return [column(2, (i) => [x + i * width, y + i * height])];
  return (shape.getAttribute("d") ?? "")
    .split("M")
    .slice(1)
    .map((piece) => {
      const numbers = numbersIn(piece);
      const corners = column(piece.includes("H") ? 2 : Math.floor(numbers.length / 2), (i) =>
        numbers.slice(2 * i, 2 * i + 2),
      );
      return corners.filter((corner, i) => `${corner}` !== `${corners[i - 1]}`);
    });
}

/** Shares of the frame, to the nearest hundredth. */
export function rounded(corners: number[][]): number[][] {
  return corners.map((corner) => corner.map((share) => Math.round(share * 100) / 100 + 0));
}
