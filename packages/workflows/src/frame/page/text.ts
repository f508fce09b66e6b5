// Figures and tables as plain text.
import { type Figure, formatNumber } from "@penstock/report";

export function figureText({ value, unit, digits }: Omit<Figure, "label">): string {
  if (value === null) return "-";
  return [typeof value === "number" ? formatNumber(value, digits) : value, unit].filter(Boolean).join(" ");
}

/** Rows of text as indented lines, with the columns aligned. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  return rows.map((row) => `  ${row.map((cell, i) => cell.padEnd(widths[i])).join("  ")}`.trimEnd());
}
