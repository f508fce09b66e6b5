import { InputError } from "@penstock/numerics";

const FORMULA = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?(e[+-]?\d+)?$/i;
/** Joining in blocks lets the short strings of each row die young, which keeps a long table's memory low. */
const ROWS_PER_BLOCK = 2048;

/** A table's column: a list, or an object that makes each cell when it is asked for. */
export type CsvColumn =
  | ArrayLike<number | string | boolean | null>
  | { readonly length: number; cellAt(row: number): number | string | boolean | null };

/**
 * Columns of equal length as comma-separated text, with their names as the header.
 *
 * Numbers keep full precision; `null`, NaN and infinities leave the field empty. Text that a spreadsheet would run as
 * a formula gets a leading apostrophe.
 */
export function renderCsv(columns: Record<string, ArrayLike<number | string | boolean | null>>): string {
  return [...renderCsvChunks(columns)].join("");
}

/** The text of `renderCsv` in pieces of whole rows, each made when it is asked for. For tables too long for one string. */
export function renderCsvChunks(columns: Record<string, CsvColumn>): Iterable<string> {
  const names = Object.keys(columns);
  const values = Object.values(columns);
  if (names.length === 0) return [];
  const length = values[0].length;
  const odd = values.findIndex((column) => column.length !== length);
  if (odd >= 0) {
    throw new InputError(
      `CSV columns must be equally long, but "${names[0]}" has ${length} rows and "${names[odd]}" has ${values[odd].length}`,
    );
  }
  const cells = values.map((column) =>
    typeof column === "object" && "cellAt" in column
      ? (row: number) => column.cellAt(row)
      : (row: number) => column[row],
  );

  return {
    *[Symbol.iterator]() {
      yield `${names.map(textField).join(",")}\n`;
      for (let start = 0; start < length; start += ROWS_PER_BLOCK) {
        const lines: string[] = [];
        for (let row = start; row < Math.min(length, start + ROWS_PER_BLOCK); row++) {
          let line = field(cells[0](row));
          for (let column = 1; column < values.length; column++) line += `,${field(cells[column](row))}`;
          // Most readers skip an empty line, which would shift every row after it.
          lines.push(line || '""');
        }
        yield `${lines.join("\n")}\n`;
      }
    },
  };
}

function field(value: number | string | boolean | null): string {
  if (typeof value === "number") return Number.isFinite(value) ? String(value) : "";
  return typeof value === "string" ? textField(value) : String(value ?? "");
}

function textField(text: string): string {
  const inert = FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
