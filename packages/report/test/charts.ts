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
  const texts = [...document.querySelectorAll("text")].map((text) =>
    [...text.childNodes].map((line) => line.textContent).join(" "),
  );
  const frame = document.querySelector("svg svg") as Element;
  const inner = (size: string, bleed: string) =>
    Number(frame.getAttribute(size)) + 2 * Number(frame.getAttribute(bleed));
  const [width, height] = [inner("width", "x"), inner("height", "y")];
  const shapes = [...frame.querySelectorAll("path")].map((path) =>
    (path.getAttribute("d") ?? "")
      .split("M")
      .slice(1)
      .map((piece) => {
        const numbers = (piece.match(/-?[\d.]+/g) ?? []).map(Number);
        const count = piece.includes("H") ? 2 : Math.floor(numbers.length / 2);
        return column(count, (i) => [numbers[2 * i] / width, 1 - numbers[2 * i + 1] / height]);
      }),
  );
  return { svg, texts, shapes };
}

/** Shares of the frame, to the nearest hundredth. */
export function rounded(corners: number[][]): number[][] {
  return corners.map((corner) => corner.map((share) => Math.round(share * 100) / 100 + 0));
}
