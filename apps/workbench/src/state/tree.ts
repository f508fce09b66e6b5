// Reading and changing nested values by their paths, without changing the original.
import { twinOf } from "@penstock/numerics";
import { isGroup, type Stated } from "@penstock/workflows/internal";

export type Path = readonly string[];

export function valueAt(node: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (parent, key) => (parent instanceof Object && Object.hasOwn(parent, key) ? (parent as Stated)[key] : undefined),
    node,
  );
}

/** A copy with one value in the place of its twin in other units. Undefined removes it, and any group that it empties. */
export function withValue(node: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValue(valueAt(node, [key]), rest, value);
  if (Array.isArray(node)) {
    return rest.length === 0 && inner === undefined
      ? node.toSpliced(Number(key), 1)
      : node.with(Number(key), inner ?? {});
  }
  const entries = Object.entries({ ...(isGroup(node) ? node : {}), [key]: inner }).filter(
    ([name, held]) => held !== undefined && name !== twinOf(key),
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Every value that is not a group, by its dotted key. A group whose keys a dotted one could not name stays whole. */
export function leavesOf(group: object, prefix = ""): [key: string, value: unknown][] {
  return Object.entries(group).flatMap(([key, value]): [string, unknown][] => {
    const keys = isGroup(value) ? Object.keys(value) : [];
    const opens = keys.length > 0 && keys.every((name) => /^[a-z]\w*$/i.test(name));
    return opens ? leavesOf(value, `${prefix}${key}.`) : [[prefix + key, value]];
  });
}

/** A key under the name that it has in mega units. */
export function inMega(key: string): string {
  return key.replace(/K(?=Wh?$)/, "M");
}
