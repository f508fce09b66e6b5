import { InputError } from "@penstock/numerics";
import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { MAX_CELLS } from "../limits.js";
import { counted, quote } from "../text/wording.js";
import { DAY_MS } from "../time/calendar.js";
import { openDelimited } from "./delimited.js";
import { clean, HEAD_ROWS, type Sheet } from "./sheet.js";

/** A time with no date falls on day zero of the workbook's calendar, and 24:00 on the day after. */
const DAY_ZEROS = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];

/** The sheets of an xlsx workbook, from its unpacked parts. Cells become text that has only one reading. */
export async function openWorkbook(file: string, parts: Record<string, Uint8Array>): Promise<Sheet[]> {
  const xml = Object.entries(parts).filter(([path]) => /\.(xml|rels)$/.test(path));
  const cells = xml.reduce((sum, [path, bytes]) => sum + (path.includes("worksheets/") ? countCells(bytes) : 0), 0);
  if (cells > MAX_CELLS) {
    throw new InputError(
      `${file} spans more than the limit of ${counted(MAX_CELLS, "cell")}. Clear any stray cells far from the table, or save it as CSV.`,
    );
  }
  // The reader takes an archive. Given a compressed one, it would unpack it again, on threads of its own.
  const stored = zipSync(Object.fromEntries(xml), { level: 0 });
  const sheets = await readWorkbook(stored.buffer as ArrayBuffer).catch(() => {
    throw new InputError(`${file} cannot be read as a workbook. Save it again as xlsx or CSV.`);
  });
  return sheets.map(({ sheet: name, data }) => {
    const label = sheets.length > 1 ? `${file}, sheet ${quote(name)}` : file;
    if (isUnsplit(data))
      return { ...openDelimited(label, data.map(([line]) => cellText(line)).join("\n")), file, name };
    return {
      file,
      name,
      label,
      head: data.slice(0, HEAD_ROWS).map((row) => row.map((cell) => clean(cellText(cell)))),
      scan: (visit) => {
        for (let i = 0; i < data.length; i++) visit(data[i].map(cellText), i + 1);
      },
    };
  });
}

/** Whether a sheet is a CSV file that the spreadsheet opened as one column, having expected another delimiter. */
function isUnsplit(data: readonly unknown[][]): boolean {
  const isData = ([line]: unknown[]): boolean => /\d/.test(cellText(line)) && /[,;]/.test(cellText(line));
  return data.every((row) => row.length <= 1) && 2 * data.filter(isData).length > data.length;
}

/** The size of the rectangle that the reader will fill. Columns up to Z count as one, which spares a look at each of their cells. */
function countCells(bytes: Uint8Array): number {
  const xml = new TextDecoder().decode(bytes);
  let [rows, columns] = [0, 1];
  for (const [, row] of xml.matchAll(/row [^<>]{0,200}?\br=["'](\d+)/g)) rows = Math.max(rows, Number(row));
  for (const [, letters] of xml.matchAll(/ r=["']([A-Z]{2,})\d+["'][^<>/]{0,200}>/g)) {
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

function cellText(cell: unknown): string {
  if (typeof cell === "string") return cell;
  // A fourth decimal keeps 1.234 from looking like a thousand and more.
  if (typeof cell === "number") return String(cell).replace(/\.\d{3}$/, "$&0");
  if (!(cell instanceof Date)) return String(cell ?? "");
  // Dates are stored as fractions of a day, a hair away from the second that was meant.
  const ms = Math.round(cell.getTime() / 1000) * 1000;
  if (Number.isNaN(ms)) return "";
  const text = new Date(ms).toISOString().slice(0, 19);
  const dayZero = DAY_ZEROS.find((zero) => ms >= zero && ms <= zero + DAY_MS);
  if (dayZero === undefined) return text;
  return ms === dayZero + DAY_MS ? "24:00:00" : text.slice(11);
}
