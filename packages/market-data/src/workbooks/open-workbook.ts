// An xlsx workbook is XML parts in a zip archive. They are walked here, since ready-made readers hand over values alone:
// not which sheets are hidden, nor the formats that hold units.
import { InputError } from "@penstock/numerics";
import { openDelimited } from "../sheets/delimited.js";
import { clean, HEAD_ROWS, type Sheet } from "../sheets/sheet.js";
import { type Attributes, walkXml } from "../text/walk-xml.js";
import { quote } from "../text/wording.js";
import { readFormats } from "./cell-formats.js";
import { type Book, readCells, readStrings } from "./read-cells.js";

type Parts = Record<string, Uint8Array | undefined>;

/** The worksheets of a workbook, from its unpacked parts. A tab that holds only a chart is left out. */
export function openWorkbook(file: string, parts: Parts): Sheet[] {
  const need = (path: string | undefined): Uint8Array => {
    if (path !== undefined && Object.hasOwn(parts, path) && parts[path]) return parts[path];
    throw new InputError(`${file} cannot be read as a workbook. Save it again as xlsx or CSV.`);
  };
  const elements = (path: string, wanted: string): Attributes[] => {
    const found: Attributes[] = [];
    walkXml(file, need(path), { open: (name, attributes) => name === wanted && found.push(attributes()) });
    return found;
  };
  const links = elements("xl/_rels/workbook.xml.rels", "Relationship").map(({ Id, Type = "", Target = "" }) => ({
    id: Id,
    type: Type.slice(Type.lastIndexOf("/") + 1),
    path: Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`,
  }));
  const shared = (wanted: string): Uint8Array | undefined => {
    const link = links.find(({ type }) => type === wanted);
    return parts[`xl/${wanted}.xml`] ?? (link && Object.hasOwn(parts, link.path) ? parts[link.path] : undefined);
  };
  const is1904 = elements("xl/workbook.xml", "workbookPr").some(({ date1904 = "" }) => /^(1|true)$/.test(date1904));
  const dayZeroMs = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const book: Book = {
    file,
    strings: readStrings(file, shared("sharedStrings")),
    formats: readFormats(file, shared("styles"), dayZeroMs),
    spanned: 0,
  };
  const byId = new Map(links.map((link) => [link.id, link]));
  const tabs = elements("xl/workbook.xml", "sheet").filter(
    ({ id }) => (byId.get(id)?.type ?? "worksheet") === "worksheet",
  );
  return tabs.map(({ name = "", id, state = "visible" }) => {
    const label = tabs.length > 1 ? `${file}, sheet ${quote(name)}` : file;
    const rows = readCells(book, need(byId.get(id)?.path));
    // Two tabs cannot share one part.
    byId.delete(id);
    return {
      ...toSheet(label, rows),
      file,
      name,
      dayZeroMs,
      ...(state !== "visible" && { passedOver: "it is hidden" }),
    };
  });
}

function toSheet(label: string, rows: ReadonlyMap<number, string[]>): Omit<Sheet, "file"> {
  const numbers = [...rows.keys()].sort((a, b) => a - b);
  const down = (count: number): string[][] => Array.from({ length: count }, (_, i) => rows.get(i + 1) ?? []);
  const height = numbers.at(-1) ?? 0;
  if (isUnsplit([...rows.values()])) return openDelimited(label, new TextEncoder().encode(down(height).join("\n")));
  return {
    label,
    head: down(Math.min(height, HEAD_ROWS)).map((row) => row.map(clean)),
    scan: (visit) => {
      for (const number of numbers) visit(rows.get(number) ?? [], number);
    },
  };
}

/** Whether a sheet is a CSV file that the spreadsheet opened as one column, having expected another delimiter. */
function isUnsplit(rows: readonly string[][]): boolean {
  const isData = ([line]: string[]): boolean => /\d/.test(line) && /[,;]/.test(line);
  return rows[0]?.length === 1 && 2 * rows.filter(isData).length > rows.length;
}
