import { InputError } from "@penstock/numerics";
import { MAX_CELLS } from "../limits.js";
import { numberText } from "../sheets/sheet.js";
import { type Attributes, walkXml } from "../text/walk-xml.js";
import { counted } from "../text/wording.js";
import { type CellFormat, isoCellText } from "./cell-formats.js";

/** What the sheets of one workbook share. */
export interface Book {
  file: string;
  strings: readonly string[];
  formats: readonly CellFormat[];
  /** The cells that the sheets read so far span. */
  spanned: number;
}

/** The rows of a worksheet that hold anything, by their numbers, and all of one width. */
export function readCells(book: Book, xml: Uint8Array): Map<number, string[]> {
  const rows = new Map<number, string[]>();
  let [rowNumber, column, height, width] = [0, 0, 0, 0];
  let cell: Attributes = {};
  const value = new RichText();
  walkXml(book.file, xml, {
    open(name, attributes) {
      if (name === "c") {
        cell = attributes();
        column = columnNumber(cell.r ?? "") || column + 1;
        value.take();
      } else if (name === "row")
        [rowNumber, column] = [Math.max(0, Math.trunc(Number(attributes().r))) || rowNumber + 1, 0];
      else value.open(name);
    },
    close(name, written) {
      if (name !== "c") return value.close(name, written);
      const text = cellText(book, cell, value.take());
      if (!text) return;
      [height, width] = [Math.max(height, rowNumber), Math.max(width, column)];
      if (book.spanned + Math.max(height, 1) * width > MAX_CELLS) {
        throw new InputError(
          `${book.file} spans more than the limit of ${counted(MAX_CELLS, "cell")}. Clear any stray cells far from the table, or save it as CSV.`,
        );
      }
      const row = rows.get(rowNumber) ?? [];
      rows.set(rowNumber, row);
      while (row.length < column) row.push("");
      row[column - 1] = text;
    },
  });
  book.spanned += height * width;
  for (const row of rows.values()) while (row.length < width) row.push("");
  return rows;
}

/** The texts that cells refer to by number. */
export function readStrings(file: string, xml: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  const value = new RichText();
  if (xml) {
    walkXml(file, xml, {
      open: (name) => value.open(name),
      close: (name, text) => (name === "si" ? strings.push(value.take()) : value.close(name, text)),
    });
  }
  return strings;
}

/** Gathers a value, or the runs of a text, without the readings that Japanese workbooks keep beside them. */
class RichText {
  private text = "";
  private isReading = false;

  open(name: string): void {
    if (name === "rPh") this.isReading = true;
  }

  close(name: string, text: string): void {
    if (name === "rPh") this.isReading = false;
    else if (name === "v" || (name === "t" && !this.isReading)) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return text.includes("_x") ? text.replace(/_x00(0[9AD])_/g, " ") : text;
  }
}

function cellText({ strings, formats }: Book, { t: type = "n", s: style = "0" }: Attributes, text: string): string {
  if (text === "") return text;
  if (type === "s") return strings[Number(text)] ?? "";
  if (type === "d") return isoCellText(text);
  if (type === "b") return String(text === "1");
  return type === "n" && Number.isFinite(Number(text)) ? (formats[Number(style)] ?? numberText)(Number(text)) : text;
}

/** 1 for a reference such as "A7"; 0 if it has no letters. */
function columnNumber(reference: string): number {
  let number = 0;
  for (let at = 0; reference[at] >= "A" && reference[at] <= "Z"; at++)
    number = 26 * number + reference.charCodeAt(at) - 64;
  return number;
}
