import * as z from "zod";
import { FORMAT_VERSION } from "../output/json.js";
import { withTwinKeys } from "./kilo-keys.js";
import type { KindDefinition } from "./kind.js";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** The JSON Schema of a scenario file of this kind. */
export function fileSchemaOf(kind: KindDefinition): JsonSchema {
  return kind.isSmall ? withTwinKeys(jsonSchemaOf(kind)) : jsonSchemaOf(kind);
}

/** The same with each key once, and no kilo twins. */
export function jsonSchemaOf(kind: KindDefinition): JsonSchema {
  const { $schema, properties, ...rest } = z.toJSONSchema(kind.schema(), { io: "input" });
  const formatVersion = { const: FORMAT_VERSION, description: "The version of this file's format" };
  return {
    $schema,
    title: `Penstock scenario: ${kind.name}`,
    ...rest,
    description: kind.summary,
    properties: { formatVersion, ...properties },
  };
}

/** The forms that a value may take: the branches of a union, or the schema itself. */
export function formsOf(schema: JsonSchema): JsonSchema[] {
  const branches = schema.anyOf ?? schema.oneOf;
  return branches ? branches.flatMap(formsOf) : [schema];
}

export function propertiesOf(schema: JsonSchema): [string, JsonSchema][] {
  return Object.entries(schema.properties ?? {}) as [string, JsonSchema][];
}
