// A series in a tree has one of four shapes: a list of records, a list of pairs, parallel lists, or values keyed by time.
import { numberText } from "../sheets/sheet.js";
import { parseDate } from "../stamps/date-text.js";
import { numberToStamp } from "../stamps/numeric-dates.js";
import { words } from "../text/names.js";
import { isNumber } from "../text/numbers.js";
import { type Branch, isBranch } from "./tree.js";

/** Cells by the names of their columns. */
export type Fields = Map<string, string>;

/** Records with times and values, found in a tree. */
export interface List {
  /** The names that lead to it. */
  path: string[];
  records: unknown[];
  /** The fields of the records that it stands within, such as the name or day of one series among several. */
  around: Fields;
}

const TIME_KEY = /time|date|hour|period|start|epoch|unix|millis|^(day|from|ts?|x|index)$/;

/** Every list in a tree that could be a series, outer ones first. */
export function findLists(node: unknown, path: string[] = [], around: Fields = new Map()): List[] {
  const name = path.at(-1) ?? "value";
  const own = (records: unknown[] | undefined): List[] =>
    records && isSeries(records) ? [{ path, records, around }] : [];
  if (Array.isArray(node)) {
    if (Array.isArray(node[0]) && isBranch(node[0][0])) return findLists(node.flat(), path, around);
    if (Array.isArray(node[0]))
      return own(node.map((pair) => Array.isArray(pair) && fromPair(name, pair[0], pair.slice(1))));
    const inner = node
      .filter(holdsMore)
      .flatMap((item) => findLists(item, path, new Map([...around, ...fieldsOf(item, false)])));
    return inner.length > 0 && node.length === 1 ? inner : [...own(node), ...inner];
  }
  if (!isBranch(node)) return [];
  const entries = Object.entries(node);
  if (entries.length > 1 && entries.every(([key]) => isTime(key))) {
    const keyed = own(
      entries.map(([time, value]) => (isBranch(value) ? { time, ...value } : fromPair(name, time, [value]))),
    );
    if (keyed.length > 0) return keyed;
  }
  return [...own(zipLists(node)), ...entries.flatMap(([key, child]) => findLists(child, [...path, key], around))];
}

/** A record's plain values as text. Those of a record within it are named by both keys. */
export function fieldsOf(record: unknown, isDeep = true, prefix = "", fields: Fields = new Map()): Fields {
  for (const [key, value] of isBranch(record) ? Object.entries(record) : []) {
    if (typeof value === "number") fields.set(prefix + key, numberText(value));
    else if (value === null || typeof value !== "object") fields.set(prefix + key, String(value ?? ""));
    else if (isDeep) fieldsOf(value, true, `${prefix}${key} `, fields);
  }
  return fields;
}

function holdsMore(item: unknown): boolean {
  return isBranch(item) && Object.values(item).some((value) => Array.isArray(value) || holdsMore(value));
}

function isTime(value: unknown): boolean {
  if (typeof value !== "string" && typeof value !== "number") return false;
  return parseDate(numberToStamp(String(value))) !== undefined;
}

function isSeries(records: readonly unknown[]): boolean {
  return [records[0], records[records.length >> 1], records.at(-1)].some((record) => {
    const fields = [...fieldsOf(record)];
    const time = fields.find(([key, cell]) => parseDate(cell) ?? (TIME_KEY.test(words(key)) && /^\d/.test(cell)));
    return time && fields.some((field) => field !== time && isNumber(field[1]));
  });
}

function fromPair(name: string, time: unknown, values: readonly unknown[]): Branch {
  const named = values.map((value, i) => [values.length > 1 ? `${name} ${i + 1}` : name, value]);
  return isTime(time) ? Object.fromEntries([["time", time], ...named]) : {};
}

/** The records that a list of times makes with the lists of its length beside it, or in named records beside it. */
function zipLists(branch: Branch): Branch[] | undefined {
  const listsIn = (node: Branch): [string, unknown[]][] =>
    Object.entries(node).filter(
      (entry): entry is [string, unknown[]] => Array.isArray(entry[1]) && !isBranch(entry[1][0]),
    );
  const beside = listsIn(branch);
  const times = beside.find(
    ([key, [first]]) => isTime(first) && (parseDate(String(first)) || TIME_KEY.test(words(key))),
  );
  if (!times) return undefined;
  const named = Object.values(branch)
    .flat()
    .filter(isBranch)
    .flatMap((child) =>
      listsIn(child).map(([key, list]): [string, unknown[]] => [
        typeof child.name === "string" ? child.name : key,
        list,
      ]),
    );
  const columns = [...beside, ...named].filter(([, list]) => list.length === times[1].length);
  return times[1].map((_, t) => Object.fromEntries(columns.map(([key, list]) => [key, list[t]])));
}
