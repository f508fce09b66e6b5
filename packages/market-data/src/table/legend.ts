// Lines around a table may explain its columns one by one, as "time in UTC, electricity in kW" or "P: power (W)" do.
import { words } from "../text/names.js";
import type { Column } from "./table.js";

/** The parts of a line that could each be about another column. */
export function phrasesOf(line: string): string[] {
  return line.slice(0, 2000).split(/[,;]|\bunits:/i);
}

/** The phrase that explains a column; empty if there is none. */
export function legendOf(column: Column, lines: readonly string[]): string {
  const isAbout = (phrase: string): boolean =>
    words(/^(.{1,80}?)(:| in | is )/.exec(phrase)?.[1] ?? "") === column.words;
  return (column.words && lines.flatMap(phrasesOf).find(isAbout)) || "";
}
