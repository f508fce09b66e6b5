// Plot wraps text, but makes no room for it. These measures let a chart set its margins.
import * as Plot from "@observablehq/plot";
import { max, sum } from "d3-array";
import { FONT_SIZE, plot } from "./plot.js";

export const LINE_HEIGHT = 15;
export const SPACING = { lineHeight: LINE_HEIGHT / FONT_SIZE };

/** A slightly generous estimate of the widest line's width in pixels, or 0 if there is none. */
export function widest(texts: Iterable<string>): number {
  const ems = (character: string): number => {
    if (" .,:;!'|()[]/ijlftrI-".includes(character)) return 0.32;
    if (character >= "\u2e80" || "mwMW%@—…".includes(character)) return 1;
    return "0123456789=+−abcdeghknopqsuvxyz".includes(character) ? 0.57 : 0.72;
  };
  return FONT_SIZE * (max([...texts].join("\n").split("\n"), (line) => sum(line, ems)) ?? 0);
}

/** The height of the text with the most lines, in pixels. */
export function tallest(texts: Iterable<string>): number {
  return LINE_HEIGHT * (max(texts, (text) => (text ? text.split("\n").length : 0)) ?? 0);
}

/** A text as Plot breaks it, and then cuts it short after `maxLines`. One mark of Plot's does only one or the other. */
export function wrap(text: string, width: number, maxLines: number): string {
  const line = text.replace(/\s+/g, " ").trim();
  if (widest([line]) <= width) return line;
  const set = (words: string, textOverflow?: "ellipsis"): string[] =>
    plot({
      marks: [Plot.text([words], { frameAnchor: "top", lineWidth: Math.max(0, width) / FONT_SIZE, textOverflow })],
    }).lines();
  // Plot never breaks a word.
  const most = (word: string): number => Math.max(1, Math.floor((0.95 * width * [...word].length) / widest([word])));
  const words = line.split(" ").map((word) => word.replace(new RegExp(`.{${most(word)}}(?=.)`, "gu"), "$&\n"));
  const lines = maxLines > 1 ? set(words.join(" ")) : [line];
  return [...lines.splice(0, maxLines - 1), ...set(lines.join(" "), "ellipsis")].join("\n");
}
