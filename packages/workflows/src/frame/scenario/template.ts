import { parseOptions } from "@penstock/numerics";
import { stringify } from "yaml";
import { FORMAT_VERSION } from "../output/json.js";
import type { BuiltInScenario } from "./built-in.js";
import { formsOf, type JsonSchema, jsonSchemaOf, propertiesOf } from "./json-schema.js";
import { isGroup, type KindDefinition, type Stated } from "./kind.js";

/** Comments line up at this column, where the values leave room. */
const COMMENT_COLUMN = 30;

/** A value as YAML on one line. */
export function inline(value: unknown): string {
  return stringify(value, {
    collectionStyle: "flow",
    lineWidth: 0,
    flowCollectionPadding: false,
    aliasDuplicateObjects: false,
  }).trim();
}

/** A whole scenario as YAML, with what each key means. Optional keys are shown as comments. */
export function template(kind: KindDefinition, { summary, scenario }: BuiltInScenario): string {
  const values = { formatVersion: FORMAT_VERSION, ...(parseOptions(kind.schema, scenario) as Stated) };
  const heading = [`# ${summary}.`, "# Any key may be left out, and then takes its default."];
  return [...heading, ...linesOf(jsonSchemaOf(kind), values, "")].join("\n");
}

function linesOf(schema: JsonSchema, values: Stated, indent: string): string[] {
  const forms = formsOf(schema).filter((form) => form.properties);
  const form = forms.find((candidate) => (candidate.properties?.kind as JsonSchema)?.const === values.kind) ?? forms[0];
  return propertiesOf(form).flatMap(([key, property]) => {
    const value = values[key];
    const line = (text: string): string =>
      property.description
        ? `${`${indent}${text}`.padEnd(COMMENT_COLUMN)}  # ${property.description}`
        : `${indent}${text}`;
    if (value === undefined) return property.examples ? line(`# ${key}: ${inline(property.examples[0])}`) : [];
    const inner = isGroup(value) ? linesOf(property, value, `${indent}  `) : [];
    if (inner.length === 0) return line(`${key}: ${inline(value)}`);
    const hasValues = inner.some((text) => !text.trim().startsWith("#"));
    return [line(hasValues ? `${key}:` : `# ${key}:`), ...inner];
  });
}
