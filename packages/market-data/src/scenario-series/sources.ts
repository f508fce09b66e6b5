// The series of a checked scenario that are still to be read, wherever they stand in it.
import { QUANTITY, type SeriesQuantity, type SeriesSource } from "./schema.js";

export interface NamedSource {
  /** Its place in the scenario, such as "site.load". */
  key: string;
  quantity: SeriesQuantity;
  source: SeriesSource;
}

/** A copy of a scenario with each source replaced. Whatever holds no source is shared with the original. */
export function replaceSources<Node>(node: Node, replace: (named: NamedSource) => unknown, key = ""): Node {
  if (typeof node !== "object" || node === null || ArrayBuffer.isView(node)) return node;
  if (QUANTITY in node) {
    return replace({ key, quantity: node[QUANTITY] as SeriesQuantity, source: node as SeriesSource }) as Node;
  }
  if (Array.isArray(node) && typeof node[0] !== "object") return node;
  const changes = Object.entries(node).flatMap(([name, inner]) => {
    const replaced = replaceSources(inner, replace, key ? `${key}.${name}` : name);
    return replaced === inner ? [] : [[name, replaced]];
  });
  if (changes.length === 0) return node;
  return Object.assign(Array.isArray(node) ? [] : {}, node, Object.fromEntries(changes));
}

export function listSources(scenario: unknown): NamedSource[] {
  const found: NamedSource[] = [];
  replaceSources(scenario, (named) => found.push(named));
  return found;
}
