// The series of a checked scenario that are still to be read, wherever they stand in it.
import { type SeriesSource, type SeriesTraits, TRAITS } from "./schema.js";

export interface NamedSource extends SeriesTraits {
  /** Its place in the scenario, such as "site.load". */
  key: string;
  source: SeriesSource;
}

/** A copy of a scenario with each source replaced. Whatever holds no source is shared with the original. */
export function replaceSources<Node>(node: Node, replace: (named: NamedSource) => unknown, key = ""): Node {
  if (typeof node !== "object" || node === null || ArrayBuffer.isView(node)) return node;
  if (TRAITS in node) {
    return replace({ key, ...(node[TRAITS] as SeriesTraits), source: node as SeriesSource }) as Node;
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
