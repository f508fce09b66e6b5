import { InputError } from "@penstock/numerics";
import { isMap, isNode, isScalar, LineCounter } from "yaml";
import { isGroup } from "./kind.js";
import { DEEPEST, yamlDocument } from "./yaml-document.js";

const MOST_ALIASES = 100;
const NUMBER = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;

export interface Parsed {
  value: unknown;
  /** The line on which a key stands, or the nearest group that holds it. */
  lineOf?(path: readonly string[]): number | undefined;
}

/** @param origin Names the text in messages. */
export function parseYaml(text: string, origin: string): Parsed {
  const lines = new LineCounter();
  const document = yamlDocument(text, origin, lines);
  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: MOST_ALIASES });
  } catch (error) {
    throw new InputError(
      `${origin}: ${(error as Error).message}. Write the values out; at most ${MOST_ALIASES} aliases are followed.`,
    );
  }

  const lineOf = (path: readonly string[]): number | undefined => {
    if (path.length === 0) return undefined;
    const parent = document.getIn(path.slice(0, -1), true);
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
      : document.getIn(path, true);
    return isNode(node) && node.range ? lines.linePos(node.range[0]).line : lineOf(path.slice(0, -1));
  };
  return { value: withNumbers(value, origin, 0), lineOf };
}

/** A copy in which numbers in quotes are numbers, and no two places share a group. */
function withNumbers(value: unknown, origin: string, depth: number): unknown {
  if (depth > DEEPEST)
    throw new InputError(`${origin} nests more than ${DEEPEST} levels deep. Check its brackets and aliases.`);
  if (typeof value === "string") return NUMBER.test(value.replace("−", "-")) ? Number(value.replace("−", "-")) : value;
  if (Array.isArray(value)) return value.map((item) => withNumbers(item, origin, depth + 1));
  if (!isGroup(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withNumbers(item, origin, depth + 1)]));
}
