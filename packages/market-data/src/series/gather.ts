import type { InputError } from "@penstock/numerics";
import type { MarketSource, Role } from "../market.js";
import type { FileOptions } from "../options.js";
import { explainNoRows } from "../table/filters.js";
import { findPlaceColumn } from "../table/long-format.js";
import type { Reading } from "../table/reading.js";
import type { Table } from "../table/table.js";
import { quoteList } from "../text/wording.js";
import { joinPieces } from "./join-pieces.js";
import { readSource, type Source } from "./read-source.js";
import type { Scanned } from "./scan-tables.js";
import type { Series } from "./series.js";
import type { Warnings } from "./warnings.js";

/** Every wanted series that some tables hold, before they are put on the same steps. */
export interface Gathered {
  /** For each role that was found: its series, or why it cannot be had. */
  series: Map<Role, Series | InputError>;
  /** The tables that gave anything. */
  sources: { source: Source; table: Table; description: Omit<MarketSource, "series"> }[];
}

/** Reads some roles from scanned tables: from all their rows, or from those of one `key`. */
export function gather(
  tables: readonly Scanned[],
  roles: readonly Role[],
  options: FileOptions,
  warnings: Warnings,
  key?: string,
): Gathered {
  const series: Gathered["series"] = new Map();
  const sources: Gathered["sources"] = [];
  const places = new Map<Role, Set<string>>(roles.map((role) => [role, new Set()]));
  const filteredOut: Scanned[] = [];

  for (const scanned of tables) {
    const { table, time, choices: own, rows } = scanned;
    const warn: Reading["warn"] = (text, open) => warnings.add(text, table.sheet.label, open);
    if (!rows) {
      warn(`Not used, as it has no column for the ${roles.join(" or ")}.`);
      continue;
    }
    const reading = rows.reading(options, warn, key);
    if (reading.rowNumbers.length === 0) {
      if (rows.keys.length > 0) continue;
      filteredOut.push(scanned);
      if (!rows.isCropped) warn("Not used, as no row meets --where.");
      continue;
    }
    const source = readSource(reading, time, own, (role, error) => series.has(role) || series.set(role, error));
    if (!source) continue;
    for (const role of source.pieces.keys()) for (const place of reading.places) places.get(role)?.add(place);
    sources.push({
      source,
      table,
      description: { file: table.sheet.file, layout: table.layout.name, zone: source.readIn?.name ?? "as written" },
    });
  }

  for (const role of roles) {
    const pieces = sources.flatMap(({ source }) => source.pieces.get(role) ?? []);
    if (series.has(role)) continue;
    if (pieces.length === 0) {
      const emptied = filteredOut.find(({ choices }) => choices.has(role));
      if (emptied) throw explainNoRows(emptied.table, emptied.filters);
      continue;
    }
    const names = [...(places.get(role) ?? [])];
    if (names.length > 1)
      warnings.add(`The rows are for different places: ${quoteList(names)}. To keep one, give --where.`, undefined, {
        option: "where",
        key: sources.map(({ table }) => findPlaceColumn(table)).find(Boolean)?.name,
        choices: names,
      });
    series.set(role, joinPieces(role, pieces, warnings));
  }
  return { series, sources };
}
