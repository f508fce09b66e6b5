import type { Presentation } from "../presentation.js";

/** The version of the JSON result and of the scenario file. */
export const FORMAT_VERSION = 1;

/** The JSON result of a presentation. */
export function resultOf({ fields, warnings = [] }: Pick<Presentation, "fields" | "warnings">): object {
  return { formatVersion: FORMAT_VERSION, solveMs: 0, ...fields, warnings };
}

/** JSON text. Typed arrays become lists, and an infinity becomes null. A NaN is a bug, and is never passed off as null. */
export function toJson(value: unknown): string {
  return `${JSON.stringify(plain(value, "result"))}\n`;
}

function plain(value: unknown, key: string): unknown {
  if (Number.isNaN(value)) throw new Error(`${key} is NaN.`);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const items = value as ArrayLike<unknown>;
    const list = new Array(items.length);
    for (let i = 0; i < list.length; i++) list[i] = plain(items[i], key);
    return list;
  }
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, plain(inner, name)]));
}
