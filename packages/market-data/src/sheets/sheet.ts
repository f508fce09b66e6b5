/** A file's name and contents. The name is used in messages; the contents decide how it is read. */
export interface DataFile {
  name: string;
  bytes: Uint8Array;
}

/** Takes a row's cells and its number, counted from 1 as a spreadsheet does. */
export type RowVisitor = (cells: readonly string[], rowNumber: number) => void;

/** Rows of text cells: a delimited file, or one sheet of a workbook. */
export interface Sheet {
  file: string;
  /** The sheet's name in its workbook. */
  name?: string;
  /** The file, and the sheet if there is one, as messages name them. */
  label: string;
  delimiter?: string;
  /** The first rows, trimmed: enough to find the header and the kind of each column. */
  head: string[][];
  /** Visits every row, untrimmed. Rows are not kept, so a reader holds only the columns that it needs. */
  scan(visit: RowVisitor): void;
}

export const HEAD_ROWS = 200;

/** A cell without stray spaces, or the quotes that a space after the delimiter leaves on it. */
export function clean(cell: string | undefined): string {
  const text = cell?.trim() ?? "";
  return text.length > 1 && text[0] === '"' && text.endsWith('"') ? text.slice(1, -1).trim() : text;
}
