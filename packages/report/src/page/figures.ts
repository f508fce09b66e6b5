import type { Figure } from "../document.js";
import { formatNumber } from "../format-number.js";
import { element, escapeText, textElement } from "../markup.js";

/** A longer value is set smaller, so that two still stand side by side on a phone. */
const LARGE_CHARACTERS = 10;
/** A value and its unit stay on one line up to this length. */
const LINE_CHARACTERS = 20;

/** A row of large numbers. */
export function figuresHtml(figures: readonly Figure[]): string {
  return figures.length > 0 ? element("dl", { class: "figures" }, figures.map(figureHtml).join("")) : "";
}

function figureHtml({ label, value, unit, digits, note }: Figure): string {
  const text = typeof value === "string" ? value : formatNumber(value, digits);
  const suffix = value !== null && unit ? `${unit === "%" ? "" : " "}${textElement("small", unit)}` : "";
  const amount = escapeText(text) + suffix;
  return element(
    "div",
    {},
    element("dt", {}, escapeText(label)),
    element(
      "dd",
      { class: text.length > LARGE_CHARACTERS ? "value long" : "value" },
      text.length + (unit ?? "").length <= LINE_CHARACTERS ? element("span", {}, amount) : amount,
    ),
    textElement("dd", note, "note"),
  );
}
