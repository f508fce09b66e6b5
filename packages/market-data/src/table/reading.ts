import type { OpenChoice } from "../open-choice.js";
import type { FileOptions } from "../options.js";
import type { Cells } from "./cells.js";
import type { Column, Table } from "./table.js";

/** One table while it is being read: the rows that were kept, in the columns that are needed. */
export interface Reading {
  table: Table;
  options: FileOptions;
  /** Each kept row's number in its sheet. */
  rowNumbers: Int32Array;
  /** The regions or nodes that the kept rows name. */
  places: ReadonlySet<string>;
  /** Lines below the header that may declare a unit. */
  footnotes: readonly string[];
  cells(column: Column): Cells;
  /** The file and row number of a kept row, as messages name them. */
  place(row: number): string;
  /** Adds a warning about this table, with what would settle it. */
  warn(text: string, open?: OpenChoice): void;
}
