import { element, escapeText, printable } from "../markup.js";

/** Faces that share their widths, so that text can be laid out without a browser. */
export const FONT_FAMILY = 'Helvetica, Arial, "Liberation Sans", sans-serif';
/** The size and line height of a chart's text, in pixels. */
export const FONT_SIZE = 12;
export const LINE_HEIGHT = 15;

/** A piece of SVG that starts at y = 0. Pieces are stacked to make a chart. */
export interface Strip {
  markup: string;
  height: number;
}

/** A slightly generous estimate of a line's width in pixels. */
export function textWidth(text: string, size: number = FONT_SIZE): number {
  let ems = 0;
  for (const character of text) {
    if (" .,:;!'|()[]/ijlftrI-".includes(character)) ems += 0.32;
    else if ("mwMW%@".includes(character)) ems += 0.9;
    else if (character >= "\u2e80" || "—…".includes(character)) ems += 1.05;
    else ems += "0123456789abcdeghknopqsuvxyz".includes(character) ? 0.57 : 0.72;
  }
  return ems * size;
}

/** The width of the widest line, or 0 if there is none. */
export function widest(lines: readonly string[]): number {
  return lines.reduce((most, line) => Math.max(most, textWidth(line)), 0);
}

/** Breaks text into lines no wider than `width`. What does not fit in `maxLines` ends in an ellipsis. */
export function wrap(text: string, width: number, maxLines: number, size: number = FONT_SIZE): string[] {
  const lines: string[] = [];
  let rest = printable(text).replace(/\s+/g, " ").trim();
  while (rest !== "" && lines.length < maxLines) {
    let end = fittingLength(rest, width, size);
    if (end < rest.length && lines.length === maxLines - 1) {
      return [...lines, `${rest.slice(0, fittingLength(rest, width - size, size)).trimEnd()}…`];
    }
    if (end < rest.length && rest.lastIndexOf(" ", end) > 0) end = rest.lastIndexOf(" ", end);
    lines.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return lines;
}

/** The length of the longest start of the text that fits, and at least one character. */
function fittingLength(text: string, width: number, size: number): number {
  let length = 0;
  let used = 0;
  for (const character of text) {
    used += textWidth(character, size);
    if (used > width + 0.01 && length > 0) break;
    length += character.length;
  }
  return length;
}

/** Lines of text, one under another. Their top is at `y`. */
export function paragraph(
  lines: readonly string[],
  { x = 0, y = 0, ...attributes }: { x?: number; y?: number } & Record<string, string | number> = {},
  lineHeight: number = LINE_HEIGHT,
): Strip {
  const spans = lines.map((line, i) =>
    element("tspan", { x: Math.round(x), y: Math.round(y + (i + 0.78) * lineHeight) }, escapeText(line)),
  );
  return { markup: lines.length > 0 ? element("text", attributes, ...spans) : "", height: lines.length * lineHeight };
}

/** Markup moved right and down. */
export function shifted(markup: string, x: number, y: number): string {
  return markup && element("g", { transform: `translate(${Math.round(x)},${Math.round(y)})` }, markup);
}

/** Strips one under another, with a gap between those that are not empty. */
export function stackStrips(strips: readonly Strip[], gap: number): Strip {
  let markup = "";
  let top = 0;
  for (const strip of strips.filter(({ height }) => height > 0)) {
    markup += shifted(strip.markup, 0, top);
    top += strip.height + gap;
  }
  return { markup, height: Math.max(0, top - gap) };
}
