// JSON and XML are both read as a tree of plain values.
import { InputError } from "@penstock/numerics";
import { MAX_DEPTH } from "../limits.js";
import { tooDeep, walkXml } from "../text/walk-xml.js";
import { quote } from "../text/wording.js";

/** A JSON object, or an XML element's attributes and children. Children of one name make a list. */
export type Branch = Record<string, unknown>;

export function isBranch(node: unknown): node is Branch {
  return typeof node === "object" && node !== null && !Array.isArray(node);
}

/** The branches at the end of a path of names, whether each name stands for one child or for a list. */
export function branchesAt(node: unknown, ...path: string[]): Branch[] {
  const branches = [node].flat().filter(isBranch);
  return path.length === 0 ? branches : branches.flatMap((branch) => branchesAt(branch[path[0]], ...path.slice(1)));
}

/** The text of an XML element's child or attribute; empty if there is none. */
export function textOf(branch: Branch | undefined, name: string): string {
  const child = branch?.[name];
  const text = isBranch(child) ? child.value : child;
  return typeof text === "string" ? text : "";
}

/** Reads JSON, or one JSON record on each line. */
export function parseJson(file: string, bytes: Uint8Array): unknown {
  checkDepth(file, bytes);
  const text = new TextDecoder().decode(bytes).trim();
  try {
    return JSON.parse(/^\{.*\}\s*[\r\n]\{/.test(text) ? `[${text.split(/[\r\n]+/).join()}]` : text);
  } catch (error) {
    throw new InputError(`${file} has damaged JSON: ${quote((error as Error).message)}. Download or save it again.`);
  }
}

/** Reads XML. An element with nothing but text becomes that text; beside attributes, the text is named "value". */
export function parseXml(file: string, bytes: Uint8Array): Branch {
  const open: Branch[] = [Object.create(null)];
  walkXml(file, bytes, {
    open: (_, attributes) => open.push(Object.assign(Object.create(null), attributes())),
    close(name, written) {
      const [element, parent, text] = [open.pop() ?? {}, open[open.length - 1], written.trim()];
      const child = Object.keys(element).length === 0 ? text : Object.assign(element, text && { value: text });
      const earlier = parent[name];
      if (Array.isArray(earlier)) earlier.push(child);
      else parent[name] = earlier === undefined ? child : [earlier, child];
    },
  });
  return open[0];
}

function checkDepth(file: string, bytes: Uint8Array): void {
  const [QUOTE, BACKSLASH, OPENING, CLOSING] = [0x22, 0x5c, 0x7b, 0x7d];
  for (let at = 0, depth = 0, isQuoted = false; at < bytes.length; at++) {
    // Setting this bit turns a square bracket into a curly one.
    const bracket = bytes[at] | 0x20;
    if (bytes[at] === QUOTE) isQuoted = !isQuoted;
    else if (isQuoted) at += Number(bytes[at] === BACKSLASH);
    else if (bracket === CLOSING) depth--;
    else if (bracket === OPENING && ++depth > MAX_DEPTH) throw tooDeep(file);
  }
}
