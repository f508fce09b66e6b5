import type * as z from "zod";
import { safeParse } from "zod/mini";
import { InputError } from "./errors.js";
import { keysOf, quotedInKilo, twinOf, twinValue } from "./kilo-twins.js";
import { suggestName } from "./suggest-name.js";

type Issue = z.core.$ZodIssue;
type Path = readonly PropertyKey[];

const MOST_FAULTS = 8;
const TYPE_NAMES: Record<string, string> = {
  number: "a finite number",
  int: "a whole number",
  string: "text",
  boolean: "true or false",
  object: "a group of keys",
  array: "a list",
  tuple: "a list",
};

/**
 * Checks options against a schema and fills in its defaults. Library callers and scenario files both come through here.
 *
 * Word a schema's own messages to follow the key: `{ path: ["minMWh"], message: "must not exceed energyMWh (2)" }`.
 *
 * @throws InputError with a line for each fault, naming the key, the value found and what is allowed.
 */
export function parseOptions<Schema extends z.core.$ZodType>(schema: Schema, options: unknown): z.output<Schema>;
/** The same for a schema of classic zod. */
export function parseOptions<Schema extends z.ZodType>(schema: Schema, options: unknown): z.output<Schema>;
export function parseOptions<Schema extends z.core.$ZodType>(schema: Schema, options: unknown): z.output<Schema> {
  const parsed = safeParse(schema, options, { error: requirement });
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.flatMap((issue) => describe(issue, [], options));
  const hidden = faults.length - MOST_FAULTS;
  throw new InputError([...faults.slice(0, MOST_FAULTS), ...(hidden > 0 ? [`…and ${hidden} more.`] : [])].join("\n"));
}

/** What the schema asks for, worded to follow the key. For unknown keys it is the cure for each, a line apiece. */
function requirement(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "invalid_type":
      return `must be ${TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`}`;
    case "too_big":
      return limit(issue.origin, issue.inclusive === false ? "below" : "at most", issue.maximum);
    case "too_small":
      return limit(issue.origin, issue.inclusive === false ? "above" : "at least", issue.minimum);
    case "invalid_value":
      return `must be ${oneOf(issue.values)}`;
    case "invalid_union":
      return Array.isArray(issue.options) ? `must be ${oneOf(issue.options)}` : "has none of the allowed forms";
    case "unrecognized_keys": {
      const known = keysOf(issue.inst as z.ZodObject);
      // A slip in a kilo key must not be cured by the mega one, which is a thousand times as much.
      const like = (key: string): string[] =>
        known.filter((name) => !known.includes(twinOf(name) ?? "") || /KWh?$/.test(name) === /kw/i.test(key));
      return issue.keys.map((key) => suggestName(key, like(key))).join("\n");
    }
    default:
      return undefined;
  }
}

function limit(origin: string, relation: string, bound: number | bigint): string {
  if (origin === "array") return `must have ${relation} ${bound} ${bound === 1 ? "entry" : "entries"}`;
  return `must be ${relation} ${bound}${origin === "string" ? " characters long" : ""}`;
}

function oneOf(values: readonly unknown[]): string {
  return values
    .filter((value) => value !== undefined)
    .map(quote)
    .join(" or ");
}

function describe(issue: Issue, parent: Path, options: unknown): string[] {
  const path = [...parent, ...issue.path];
  if (issue.code === "unrecognized_keys") {
    const cures = issue.message.split("\n");
    return issue.keys.map((key, i) => `${keyName([...path, key])} is not a known key. ${cures[i]}`);
  }
  if (issue.code === "invalid_union") {
    const meant = intendedBranch(issue.errors);
    if (meant) return meant.flatMap((inner) => describe(inner, path, options));
  }
  const found = valueAt(options, path);
  const twin = [...path.slice(0, -1), twinOf(String(path.at(-1))) ?? ""];
  if (found === undefined && /KWh?$/.test(keyName(twin)) && valueAt(options, twin) !== undefined) {
    const inKilo = (bound: string): string => String(twinValue(keyName(path), Number(bound)));
    const message = quotedInKilo(issue.message).replace(/(?<=^must be (at most|at least|above|below) )\S+$/, inKilo);
    return describe({ ...issue, path: twin, message }, [], options);
  }
  if (found === undefined && issue.code === "invalid_type")
    return [`${keyName(path)} is missing; it ${issue.message}.`];
  const isGroup = typeof found === "object" && found !== null;
  const said = found === undefined || (isGroup && issue.code === "custom") ? "" : `, but is ${quote(found)}`;
  return [`${keyName(path)} ${issue.message}${said}.`];
}

function valueAt(options: unknown, path: Path): unknown {
  return path.reduce<unknown>((node, key) => (node as Record<PropertyKey, unknown> | null)?.[key], options);
}

/** The faults of the union's branch that the value came nearest to, unless it has the shape of none. */
function intendedBranch(branches: Issue[][]): Issue[] | undefined {
  const isWrongShape = (issue: Issue): boolean =>
    issue.path.length === 0 && (issue.code === "invalid_type" || issue.code === "invalid_value");
  const weight = (issues: Issue[]): number =>
    issues.reduce(
      (sum, issue) => sum + (issue.code === "unrecognized_keys" && /Choose/.test(issue.message) ? 3 : 1),
      0,
    );
  return branches.filter((issues) => !issues.some(isWrongShape)).sort((a, b) => weight(a) - weight(b))[0];
}

function keyName(path: Path): string {
  return path.length === 0 ? "The options object" : path.map(String).join(".");
}

function quote(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "function") return "a function";
  if (value === null) return "empty";
  return typeof value === "object" ? "a group of keys" : String(value);
}
