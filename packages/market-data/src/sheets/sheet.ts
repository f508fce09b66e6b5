/** A file's name and contents. The name is used in messages; the contents decide how it is read. */
export interface DataFile {
  name: string;
  bytes: Uint8Array;
}

/** Takes a row's cells and its number, counted from 1 as a spreadsheet does. */
export type RowVisitor = (cells: readonly string[], rowNumber: number) => void;

/** Rows of text cells: a delimited file, or one sheet of a workbook, or one list in a JSON or XML file. */
export interface Sheet {
  file: string;
  /** The sheet's name in its workbook. */
  name?: string;
  /** The file, and the sheet if there is one, as messages name them. */
  label: string;
  delimiter?: string;
  /** Numbers were written by a program, so a point in them is the decimal mark. */
  hasDecimalPoints?: boolean;
  /** The rows that were put above the file's own, which messages do not count. */
  rowOffset?: number;
  /** The day from which a workbook counts its dates. */
  dayZeroMs?: number;
  /** Why the sheet is read only if `--sheet` names it, such as "it is hidden". */
  passedOver?: string;
  /** What to tell the user of how the sheet was laid out. */
  warning?: string;
  /** The first rows, trimmed: enough to find the header and the kind of each column. */
  head: string[][];
  /**
   * Visits every row, untrimmed. Rows are not kept, so a reader holds only the columns that it needs.
   *
   * @param skips Offered some stretches of a delimited file's lines, and says whether to leave them unsplit. It may
   * do so only if each ends in a line feed.
   */
  scan(visit: RowVisitor, skips?: (lines: string) => boolean): void;
}

export const HEAD_ROWS = 200;

/** A cell without stray spaces, or the quotes that a space after the delimiter leaves on it. */
export function clean(cell: string | undefined): string {
  const text = cell?.trim() ?? "";
  return text.length > 1 && text[0] === '"' && text.endsWith('"') ? text.slice(1, -1).trim() : text;
}

/** The rows of a sheet that has them all at hand. */
export function rowsOf(rows: readonly string[][]): Pick<Sheet, "head" | "scan"> {
  return {
    head: rows.slice(0, HEAD_ROWS),
    scan: (visit) => {
      for (const [i, row] of rows.entries()) visit(row, i + 1);
    },
  };
}

/** A sheet whose rows pass through a transform. Rows keep their numbers, and those above the data their places. */
export function rewrite(sheet: Sheet, transform: (visit: RowVisitor) => RowVisitor): Sheet {
  const head: string[][] = [];
  const visitHead = transform((row) => head.push([...row]));
  for (const [i, row] of sheet.head.entries()) if (head.length < HEAD_ROWS) visitHead(row, i + 1);
  return { ...sheet, head, scan: (visit) => sheet.scan(transform(visit)) };
}

/** A number as text with only one reading: a fourth decimal keeps 1.234 from looking like a thousand and more. */
export function numberText(value: number): string {
  return String(value).replace(/\.\d{3}$/, "$&0");
}
