import { InputError } from "@penstock/numerics";
import type { Cell, Link, TableBlock } from "../document.js";
import { formatTo } from "../format-number.js";
import { element, escapeText, printable, textElement, withUnit } from "../markup.js";

/** More than a headline has, because a table is where close numbers are compared. */
const SIGNIFICANT_DIGITS = 6;
/** About how many characters of a table fit across a phone, counting two for each gutter. */
const PHONE_CHARACTERS = 46;
/** A word longer than this, such as a path, may break anywhere. */
const LONG_WORD = 26;
/** Text longer than this is prose, which needs a column of some width to be read. */
const PROSE = { length: 40, width: 20 };

/** A table that becomes a list of rows on a phone if it cannot fit. */
export function tableHtml({ title, caption, columns, rows }: TableBlock): string {
  const texts = rows.map((row, r) => {
    if (row.length !== columns.length) {
      throw new InputError(
        `Row ${r + 1} of the table "${title ?? columns[0]?.label}" has ${row.length} cells, but needs one for each of ${columns.length} columns`,
      );
    }
    return row.map((cell, c) => cellText(cell, columns[c].digits));
  });
  const labels = columns.map(({ label, unit }) => withUnit(label, unit));
  const numeric = columns.map((_, c) => rows.some((row) => typeof row[c] === "number"));
  const widths = labels.map((label, c) => texts.reduce((most, row) => Math.max(most, room(row[c])), room(label)));
  const stacked = widths.reduce((sum, width) => sum + width + 2, -2) > PHONE_CHARACTERS;
  const classOf = (text: string, c: number): string | undefined =>
    [numeric[c] && "number", longestWord(text) > LONG_WORD && "long", stacked && text.length > PROSE.length && "prose"]
      .filter(Boolean)
      .join(" ") || undefined;

  const head = labels.map((label, c) => element("th", { scope: "col", class: classOf(label, c) }, escapeText(label)));
  const body = rows.map((row, r) => {
    const cells = row.map((cell, c) =>
      element(
        "td",
        { class: classOf(texts[r][c], c), "data-label": stacked ? labels[c] : undefined },
        isLink(cell) ? element("a", { href: relativeUrl(cell.href) }, escapeText(cell.text)) : escapeText(texts[r][c]),
      ),
    );
    return element("tr", {}, cells.join(""));
  });
  const table = element(
    "table",
    { class: stacked ? "stacked" : undefined, "aria-label": title },
    element("thead", {}, element("tr", {}, head.join(""))),
    element("tbody", {}, body.join("\n")),
  );
  return element(
    "figure",
    { class: "table" },
    textElement("h3", title),
    element("div", {}, table),
    textElement("figcaption", caption),
  );
}

function isLink(cell: Cell): cell is Link {
  return typeof cell === "object" && cell !== null;
}

function cellText(cell: Cell, digits?: number): string {
  if (isLink(cell)) return cell.text;
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return typeof cell === "string" ? cell : formatTo(cell ?? null, digits, SIGNIFICANT_DIGITS);
}

/** Encoding each segment leaves no way to spell a scheme or a host. */
function relativeUrl(path: string): string {
  return printable(path).split("/").filter(Boolean).map(encodeURIComponent).join("/");
}

function longestWord(text: string): number {
  return text.split(/\s/).reduce((most, word) => Math.max(most, word.length), 0);
}

/** The narrowest column, in characters, in which the text still reads well. */
function room(text: string): number {
  return Math.max(Math.min(longestWord(text), LONG_WORD), text.length > PROSE.length ? PROSE.width : 0);
}
