import type { Figure } from "../document.js";
import { formatNumber } from "../format-number.js";
import { element, escapeText, textElement } from "../markup.js";

/** Longer values are set smaller, so that two still stand side by side on a phone. */
const LARGE_CHARACTERS = 10;

/** A row of large numbers. */
export function figuresHtml(figures: readonly Figure[]): string {
  if (figures.length === 0) return "";
  const values = figures.map(({ value, digits }) => (typeof value === "string" ? value : formatNumber(value, digits)));
  const items = figures.map(({ label, value, unit, note }, i) =>
    element(
      "div",
      {},
      element("dt", {}, escapeText(label)),
      element(
        "dd",
        { class: values[i].length > LARGE_CHARACTERS ? "value long" : "value" },
        escapeText(values[i]),
        value !== null && unit ? `${unit === "%" ? "" : " "}${textElement("small", unit)}` : "",
      ),
      textElement("dd", note, "note"),
    ),
  );
  return element("dl", { class: "figures" }, items.join(""));
}
