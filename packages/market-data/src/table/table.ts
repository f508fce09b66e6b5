import type { Layout } from "../layouts/layout.js";
import type { Sheet } from "../sheets/sheet.js";

/** What a cell holds. A mark for a missing value, such as "n/e", counts as empty. */
export type Kind = "date" | "clock" | "number" | "text" | "empty";

export interface Column {
  index: number;
  name: string;
  /** What a second row of the header says: usually the unit. */
  note: string;
  /** The name, as lower-case words. */
  words: string;
  /** Judged from the first rows. An "empty" column may have numbers further down. */
  kind: Kind;
  /** The first cells that hold anything. */
  samples: string[];
}

/** A sheet whose header and data have been found. */
export interface Table {
  sheet: Sheet;
  layout: Layout;
  titles: string[];
  columns: Column[];
  /** The number of the first row of data. */
  firstRow: number;
  /** The number of cells that a row should have. */
  width: number;
}
