import { words } from "../text/names.js";
import { findUnit, isUnit } from "../text/units.js";
import { UNIT_NAME } from "./column-unit.js";

/** The rows above the data, sorted out. */
export interface Header {
  /** A different name for each column. */
  names: string[];
  /** What the rows next to the names say of each column: usually its unit. */
  notes: string[];
  titles: string[];
  /** The number of columns up to the last that is named; 0 if there is no header. */
  width: number;
}

type Row = readonly string[];

const FILLER = /^(|h|he|string|number|text|units?|einheit|utc|ces?t|cet cest|local|date|time|(dd|mm|yyyy|hh)( \w+)*)$/;
const OTHER_UNIT = /^(\[.*\]|\(.*\)|\w{1,3}\/\w{1,3}|bar[ag]?|[kM]?Pa|°?[CFK]|rpm)$/;
const MOST_GROUP_ROWS = 6;
const LONGEST_GROUP = 80;

/**
 * Finds the names of the columns among the rows above the data. Titles may come before them and units after, and
 * where names repeat, the rows of group names above tell them apart.
 *
 * @param anchor The column that marks a row as data: the date, or in a plain table a number.
 * @param filled The columns that hold anything.
 */
export function readHeader(above: readonly Row[], anchor: number, filled: readonly boolean[]): Header {
  const rows = above
    .filter((row) => row.some(Boolean) && !/^(```|sep=)/i.test(row[0]))
    // The commas in a comment above the names split no cells.
    .map((row, i, all) =>
      i < all.length - 1 && /^# ./.test(row[0]) && !all[i + 1].every(isFiller) ? [row.filter(Boolean).join(", ")] : row,
    );
  let at = rows.length - 1;
  while (at > 0 && isSubheading(rows, at, anchor)) at--;
  // A lone cell above several columns is a title, unless it is over a value, as in ",price".
  const isTitle = (row: Row): boolean =>
    row[0] === "HDR" ||
    (count(row) === 1 && row[0] !== "" && filled.filter(Boolean).length > 1 && !/^utc.timestamp$/i.test(row[0]));
  if (at < 0 || isTitle(rows[at])) {
    return {
      names: filled.map((_, i) => `column ${i + 1}`),
      notes: filled.map(() => ""),
      titles: titlesOf(rows),
      width: 0,
    };
  }
  const unitsAbove = at > 0 && rows[at - 1].slice(1).some(isUnit) && rows[at - 1].every(isFiller) ? [rows[at - 1]] : [];
  const notes = filled.map((_, i) => joinCells([...unitsAbove, ...rows.slice(at + 1)].map((row) => row[i])));
  const width = 1 + Math.max(...rows.slice(at).map((row) => row.findLastIndex(Boolean)));
  let names = filled.map((_, i) => rows[at][i] ?? "");
  const unclear = (tried: readonly string[]): number =>
    repeated(tried).filter((isRepeated, i) => filled[i] && i !== anchor && (isRepeated || !tried[i])).length;
  if (unclear(names)) names = names.map((name, i) => (i === anchor && name) || joinCells([name, notes[i]]));
  // Rows above count as groups only as far up as they tell columns apart, which a notice or an address does not.
  const lowest = Math.max(0, at - MOST_GROUP_ROWS);
  for (let up = at - 1, tried = names; up >= lowest && unclear(tried) && isGroupRow(rows[up]); up--) {
    const groups = spread(rows[up], names.length);
    tried = tried.map((name, i) => (i === anchor && name) || joinCells([groups[i], name]));
    if (new Set(tried).size > new Set(names).size || unclear(tried) < unclear(names)) [names, at] = [tried, up];
  }
  const isRepeated = repeated(names);
  names = names.map((name, i) =>
    name && !isRepeated[i] ? name.replace(/\s+/g, " ") : joinCells([name, `column ${i + 1}`]),
  );
  return { names, notes, titles: titlesOf(rows.slice(0, at)), width };
}

/** A row of units or types, or one that goes on with the names above it, leaving the time's column blank. */
function isSubheading(rows: readonly Row[], at: number, anchor: number): boolean {
  const [upper, row] = [rows[at - 1], rows[at]];
  if (!upper.some((cell, i) => cell && i !== anchor && i > 0) && !(anchor > 0 && count(upper) > 1)) return false;

  const isNamedAbove = row.every((cell, i) => !cell || i === anchor || upper.slice(0, i + 1).some(Boolean));
  if (!row[anchor])
    return isNamedAbove && (count(upper) >= count(row) || row.some((cell) => findUnit(cell).currency !== undefined));
  // pandas puts the name of its index in a row of its own.
  if (count(row) === 1 && row.length === upper.length && !upper[anchor]) return true;
  return (
    row.every(isFiller) &&
    row.every((cell, i) => !cell || upper[i]) &&
    (words(row[anchor]) === words(upper[anchor]) || !/^(date|time)$/.test(words(row[anchor])))
  );
}

function isGroupRow(row: Row): boolean {
  return row.slice(1).some(Boolean) && row.every((cell) => cell.length <= LONGEST_GROUP || cell.startsWith("http"));
}

/** Each row as a line, and a line for each unit that a block of fields gives beside or below a name such as "Unit". */
function titlesOf(rows: readonly Row[]): string[] {
  const units = rows.flatMap((row, r) =>
    row.flatMap((cell, i) => {
      const values = cell.length < 30 && UNIT_NAME.test(words(cell)) ? [row[i + 1], rows[r + 1]?.[i]] : [];
      return values.find((value = "") => isUnit(value) || value === "W") ?? [];
    }),
  );
  return [...rows.map(joinCells), ...units.map((unit) => `Unit (${unit})`)];
}

function isFiller(cell: string): boolean {
  return FILLER.test(words(cell)) || isUnit(cell) || OTHER_UNIT.test(cell);
}

/** Merged cells hold their text in the first column only. */
function spread(row: Row, width: number): string[] {
  let group = "";
  return Array.from({ length: width }, (_, i) => {
    group = row[i] || group;
    return group.startsWith("http") ? "" : group;
  });
}

function repeated(names: readonly string[]): boolean[] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
  return names.map((name) => counts.get(name.toLowerCase()) !== 1);
}

function count(row: Row): number {
  return row.filter(Boolean).length;
}

function joinCells(cells: Row): string {
  return cells.filter(Boolean).join(" ");
}
