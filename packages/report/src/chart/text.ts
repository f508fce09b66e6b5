// Plot wraps text, but makes no room for it. These measures let a chart set its margins.
import * as Plot from "@observablehq/plot";
import { max, sum } from "d3-array";
import { tagsOf } from "./plot.js";

/** Faces that share their widths, so that text can be laid out without a browser. */
export const FONT_FAMILY = 'Helvetica, Arial, "Liberation Sans", sans-serif';
/** The size and line height of a chart's text, in pixels. */
export const FONT_SIZE = 12;
export const LINE_HEIGHT = 15;

interface Paragraph {
  width: number;
  height: number;
  at(x: number, y: number, style?: Plot.TextOptions): Plot.Markish;
}

/** A slightly generous estimate of the widest text's width in pixels, or 0 if there is none. */
export function widest(texts: readonly string[]): number {
  const ems = (character: string): number => {
    if (" .,:;!'|()[]/ijlftrI-".includes(character)) return 0.32;
    if (character >= "\u2e80" || "mwMW%@—…".includes(character)) return 1;
    return "0123456789=+−abcdeghknopqsuvxyz".includes(character) ? 0.57 : 0.72;
  };
  return FONT_SIZE * (max(texts, (text) => sum(text, ems)) ?? 0);
}

/** The options with which Plot sets lines that `wrap` gave, and cuts short any that is still too wide. */
export function fitted(width: number): Plot.TextOptions {
  return { lineHeight: LINE_HEIGHT / FONT_SIZE, lineWidth: Math.max(0, width) / FONT_SIZE, textOverflow: "ellipsis" };
}

/** A text's lines, as Plot breaks them. The last of `maxLines` holds all the rest. */
export function wrap(text: string, width: number, maxLines: number): string[] {
  const line = text.replace(/\s+/g, " ").trim();
  if (maxLines < 2 || widest([line]) <= width) return line ? [line] : [];
  // Plot never breaks a word.
  const most = (word: string): number => Math.max(1, Math.floor((0.95 * width * [...word].length) / widest([word])));
  const words = line.split(" ").map((word) => word.replace(new RegExp(`.{${most(word)}}(?=.)`, "gu"), "$&\n"));
  const [trial] = tagsOf({
    marks: [Plot.text([words.join(" ")], { ...fitted(width), textOverflow: null, ...pixel(0, 0) })],
  });
  const lines = trial.children[0].children.map(({ textContent }) => textContent);
  return lines.length > 0 ? [...lines.splice(0, maxLines - 1), lines.join(" ")].filter(Boolean) : [line];
}

/** A text that is wrapped to a width, and can then be set with its top at any pixel. */
export function paragraph(text: string, width: number, maxLines: number): Paragraph {
  const lines = wrap(text, width, maxLines);
  const start = { ...fitted(width), lineAnchor: "top", textAnchor: "start" } as const;
  return {
    width: Math.min(width, widest(lines)),
    height: lines.length * LINE_HEIGHT,
    at: (x, y, style) =>
      lines.length > 0 ? Plot.text([lines.join("\n")], { ...start, ...pixel(x, y + 1), ...style }) : null,
  };
}

/** A place that no scale moves. */
export function pixel(x: number, y: number): Record<"x" | "y", Plot.ChannelValueSpec> {
  return { x: { value: [Math.round(x)], scale: null }, y: { value: [Math.round(y)], scale: null } };
}
