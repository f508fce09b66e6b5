import type { Presentation } from "../page/presentation.js";
import { IsoInstants } from "./iso-instants.js";

/** The version of the JSON result and of the scenario file. */
export const FORMAT_VERSION = 1;

const ITEMS_PER_CHUNK = 4096;
const LEAST_CHUNK_LENGTH = 2 ** 16;

/** The JSON result of a presentation. */
export function resultOf({ fields, warnings = [] }: Pick<Presentation, "fields" | "warnings">): object {
  return { formatVersion: FORMAT_VERSION, solveMs: 0, ...fields, warnings };
}

/**
 * JSON text, a piece at a time. Typed arrays become lists, and an infinity becomes null. A NaN is a bug, and is never
 * passed off as null: it is looked for first, so that no half of a result is printed.
 */
export function jsonChunks(value: object): Iterable<string> {
  refuseNaN(value, "result");
  return {
    *[Symbol.iterator]() {
      let chunk = "";
      for (const piece of piecesOf(value)) {
        chunk += piece;
        if (chunk.length < LEAST_CHUNK_LENGTH) continue;
        yield escapeControls(chunk);
        chunk = "";
      }
      yield `${escapeControls(chunk)}\n`;
    },
  };
}

/** JSON.stringify leaves these control characters as they are, and a terminal would obey them. */
function escapeControls(text: string): string {
  return text.replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
const isList = (value: unknown): value is unknown[] => Array.isArray(value) || ArrayBuffer.isView(value);

function refuseNaN(value: unknown, key: string): void {
  if (Number.isNaN(value) || (isList(value) && value.includes(Number.NaN))) throw new Error(`${key} is NaN.`);
  if (!isObject(value) || ArrayBuffer.isView(value)) return;
  if (Array.isArray(value)) for (const item of value) refuseNaN(item, key);
  else for (const [name, inner] of Object.entries(value)) refuseNaN(inner, name);
}

function* piecesOf(value: unknown): Generator<string> {
  if (!isObject(value)) yield JSON.stringify(value) ?? "null";
  else if (isList(value) || value instanceof IsoInstants) {
    yield "[";
    for (let from = 0; from < value.length; from += ITEMS_PER_CHUNK) {
      if (from > 0) yield ",";
      yield* itemsOf(Array.from(value.slice(from, from + ITEMS_PER_CHUNK)));
    }
    yield "]";
  } else {
    yield "{";
    const fields = Object.entries(value).filter(([, inner]) => inner !== undefined && typeof inner !== "function");
    for (const [i, [name, inner]] of fields.entries()) {
      yield `${i > 0 ? "," : ""}${JSON.stringify(name)}:`;
      yield* piecesOf(inner);
    }
    yield "}";
  }
}

function* itemsOf(items: readonly unknown[]): Generator<string> {
  if (!items.some(isObject)) yield JSON.stringify(items).slice(1, -1);
  else {
    for (const [i, item] of items.entries()) {
      if (i > 0) yield ",";
      yield* piecesOf(item);
    }
  }
}
