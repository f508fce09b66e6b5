// The kilo twins of a scenario's keys, for those who write scenarios: in a JSON Schema and in a template.
import { twinOf, twinValue } from "@penstock/numerics";
import type * as z from "zod";
import { isGroup } from "./kind.js";

type JsonSchema = z.core.JSONSchema.JSONSchema;

const LIMITS = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"] as const;

/** A key's schema as its twin has it. */
export function twinSchema(key: string, schema: JsonSchema): JsonSchema {
  const { default: _, examples, description, ...twin } = schema;
  for (const limit of LIMITS) {
    if (typeof twin[limit] === "number") twin[limit] = twinValue(key, twin[limit]);
  }
  return {
    ...twin,
    ...(description && { description: kiloWords(description) }),
    ...(examples && { examples: examples.map((value) => twinValue(key, value as number)) }),
  };
}

/** Text with its keys and units in kilo: "Highest level, kWh", "{levelKWh: 1}". */
export function kiloWords(text: string): string {
  return text.replace(/\bMW(?=h?\b)/g, "kW").replace(/(?<=[a-z])MW(?=h?\b)/g, "KW");
}

/** A JSON Schema in which each key in mega units stands beside its twin, which `x-twin-of` marks. */
export function withTwinKeys<Node>(node: Node): Node {
  if (Array.isArray(node)) return node.map(withTwinKeys) as Node;
  if (!isGroup(node)) return node;
  const schema: JsonSchema = Object.fromEntries(Object.entries(node).map(([key, inner]) => [key, withTwinKeys(inner)]));
  if (schema.anyOf) schema.anyOf = [...schema.anyOf, ...schema.anyOf.flatMap(kiloForms)];
  const keys = Object.keys(schema.type === "object" ? (schema.properties ?? {}) : {}).filter(twinOf);
  if (keys.length === 0) return schema as Node;

  const properties = { ...schema.properties };
  const dependentSchemas: Record<string, JsonSchema> = {};
  for (const key of keys) {
    const twin = twinOf(key) as string;
    properties[twin] = { ...twinSchema(key, properties[key] as JsonSchema), "x-twin-of": key };
    dependentSchemas[twin] = { not: { required: [key] } };
  }
  const entries = Object.entries(schema).flatMap((entry) =>
    entry[0] === "properties" ? Object.entries({ properties, dependentSchemas }) : [entry],
  );
  return Object.fromEntries(entries) as Node;
}

/** A union's form that requires a key in mega units has a second one, which requires the twin. */
function kiloForms(form: JsonSchema): JsonSchema[] {
  const { required = [] } = form;
  return required.filter(twinOf).map((key) => ({
    ...form,
    required: required.with(required.indexOf(key), twinOf(key) as string),
    "x-twin-of": key,
  }));
}

/** A scenario, or a part of one, with every key in kilo units. */
export function inKiloKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(inKiloKeys);
  if (!isGroup(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) =>
      /MWh?$/.test(key) && typeof inner === "number" ? [twinOf(key), twinValue(key, inner)] : [key, inKiloKeys(inner)],
    ),
  );
}
