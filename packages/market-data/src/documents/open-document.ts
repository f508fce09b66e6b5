import { InputError } from "@penstock/numerics";
import { MAX_COLUMNS, MAX_DOCUMENT_BYTES } from "../limits.js";
import { HEAD_ROWS, rowsOf, type Sheet } from "../sheets/sheet.js";
import { UNIT_NAME } from "../table/column-unit.js";
import { words } from "../text/names.js";
import { counted, quote } from "../text/wording.js";
import { listEntsoe } from "./entsoe.js";
import { fieldsOf, findLists, type List } from "./find-lists.js";
import { listGreenButton } from "./green-button.js";
import { isBranch, parseJson, parseXml } from "./tree.js";

const TITLE_KEY = /^(time ?zone|(delivery )?(date|day)( cet)?)$/;
const MOST_TITLES = 40;
const MOST_SHAPES = 100;

/**
 * The series in a JSON or XML file, as sheets. Lists of the same shape, such as today's and tomorrow's, make one sheet.
 * One with under half the rows of the longest is taken for a summary.
 */
export function openDocument(file: string, bytes: Uint8Array, isXml: boolean): Sheet[] {
  if (bytes.length > MAX_DOCUMENT_BYTES) {
    throw new InputError(
      `${file} is larger than the limit of ${MAX_DOCUMENT_BYTES / 2 ** 20} MiB for JSON and XML. Split it, or save it as CSV.`,
    );
  }
  const tree = isXml ? parseXml(file, bytes) : parseJson(file, bytes);
  const shapes = new Map<string, List[]>();
  for (const list of listEntsoe(file, tree) ?? listGreenButton(file, tree) ?? findLists(tree)) {
    const shape = [...fieldsOf(list.records[0]).keys()].sort().join();
    (shapes.get(shape) ?? shapes.set(shape, []).get(shape))?.push(list);
  }
  if (shapes.size === 0) {
    const start = quote(new TextDecoder().decode(bytes.subarray(0, 400)).replace(/\s+/g, " "));
    return [
      { file, label: file, passedOver: `it holds no list of times and values (it begins ${start})`, ...rowsOf([]) },
    ];
  }
  if (shapes.size > MOST_SHAPES) {
    throw new InputError(
      `${file} has more than the limit of ${MOST_SHAPES} different lists. Save the series that you need as CSV.`,
    );
  }
  const size = (lists: List[]): number => lists.reduce((sum, { records }) => sum + records.length, 0);
  const longest = [...shapes.values()].reduce((most, lists) => Math.max(most, size(lists)), 0);
  return [...shapes.values()].map((lists) => {
    const name = lists[0].path.join(".");
    const label = shapes.size > 1 ? `${file}, list ${quote(name)}` : file;
    const titles = findTitles(tree, lists[0]).slice(0, MOST_TITLES);
    const sheet = { file, name, label, hasDecimalPoints: true, ...tabulate(label, titles, lists) };
    return 2 * size(lists) < longest ? { ...sheet, passedOver: "a longer list stands beside it" } : sheet;
  });
}

/**
 * What a document says of a list's units, zone and day, as the titles of a table would. A field speaks for the list if
 * it stands on the way to it or in a branch such as "meta", and for one column if it stands under that column's name.
 */
function findTitles(tree: unknown, { path, records }: List): string[] {
  const columns = fieldsOf(records[0]);
  const within = (node: unknown, keys: readonly string[]): string[] => {
    if (isBranch(node)) return Object.entries(node).flatMap(([key, child]) => within(child, [...keys, key]));
    if (typeof node !== "string") return [];
    const [key = "", parent = ""] = keys.toReversed();
    if (/units$/i.test(parent)) return columns.has(key) ? [`${key} in ${node}`] : [];
    const isUnitKey = UNIT_NAME.test(words(key));
    if (isUnitKey && columns.has(parent)) return [`${parent} in (${node})`];
    if (!keys.slice(0, -1).every((name, depth) => name === path[depth] || /^(meta|header|info)/i.test(name))) return [];
    if (isUnitKey) return [`Unit (${node})`];
    return TITLE_KEY.test(words(key)) ? [`${key}: ${node}`] : [];
  };
  return within(tree, []);
}

/** Records are numbered from 1, as rows are, since no line of the file answers to them. */
function tabulate(
  label: string,
  titles: readonly string[],
  lists: readonly List[],
): Pick<Sheet, "head" | "scan" | "rowOffset"> {
  const names = new Set<string>();
  for (const { records } of lists)
    for (const record of records) for (const name of fieldsOf(record).keys()) names.add(name);
  // What stands around a list may date it, name it or give its unit, but a figure there is no series.
  for (const { around } of lists) for (const [name, cell] of around) if (!/^-?[\d.]*$/.test(cell)) names.add(name);
  if (names.size > MAX_COLUMNS) {
    throw new InputError(
      `${label} has more than the limit of ${counted(MAX_COLUMNS, "column")}. Keep only those that you need.`,
    );
  }
  const isMixed = lists.some(({ path }) => path.join() !== lists[0].path.join());
  const header = [...names];
  function* rows(): Generator<string[]> {
    yield* titles.map((title) => [title]);
    yield isMixed ? [...header, "list"] : header;
    for (const { path, records, around } of lists) {
      for (const record of records) {
        const fields = fieldsOf(record);
        yield [
          ...header.map((name) => fields.get(name) ?? around.get(name) ?? ""),
          ...(isMixed ? [path.join(".")] : []),
        ];
      }
    }
  }
  const head: string[][] = [];
  for (const row of rows()) if (head.push(row.map((cell) => cell.trim())) === HEAD_ROWS) break;
  const scan: Sheet["scan"] = (visit) => {
    let rowNumber = 0;
    for (const row of rows()) visit(row, ++rowNumber);
  };
  return { head, scan, rowOffset: titles.length + 1 };
}
