import { parseOptions, twinOf } from "@penstock/numerics";
import { stringify } from "yaml";
import { FORMAT_VERSION } from "../output/json.js";
import type { BuiltInScenario } from "./built-in.js";
import { formsOf, type JsonSchema, jsonSchemaOf, propertiesOf } from "./json-schema.js";
import { inKiloKeys, kiloWords, twinSchema } from "./kilo-keys.js";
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
  const resolved = parseOptions(kind.schema(), scenario) as Stated;
  const isSmall = kind.isSmall?.(resolved) ?? false;
  const values = { formatVersion: FORMAT_VERSION, ...((isSmall ? inKiloKeys(resolved) : resolved) as Stated) };
  const heading = [`# ${summary}.`, "# Any key may be left out, and then takes its default."];
  return [...heading, ...linesOf(jsonSchemaOf(kind), values, "", isSmall)].join("\n");
}

function linesOf(schema: JsonSchema, values: Stated, indent: string, isSmall: boolean): string[] {
  const forms = formsOf(schema).filter((form) => form.properties);
  const form = forms.find((candidate) => (candidate.properties?.kind as JsonSchema)?.const === values.kind) ?? forms[0];
  return propertiesOf(form).flatMap((entry) => {
    const [key, property] = isSmall ? inKilo(...entry) : entry;
    const value = values[key];
    const line = (text: string): string =>
      property.description
        ? `${`${indent}${text}`.padEnd(COMMENT_COLUMN)}  # ${property.description}`
        : `${indent}${text}`;
    if (value === undefined) return property.examples ? line(`# ${key}: ${inline(property.examples[0])}`) : [];
    if (property["x-series"]) {
      const own = `${indent}# For your own file, write in its place: ${key}: {file: ${property["x-series"]}.csv, column: NAME}`;
      return [line(`${key}: ${inline(value)}`), ...(isGroup(value) && value.synthetic ? [own] : [])];
    }
    const inner = isGroup(value) ? linesOf(property, value, `${indent}  `, isSmall) : [];
    if (inner.length === 0) return line(`${key}: ${inline(value)}`);
    const hasValues = inner.some((text) => !text.trim().startsWith("#"));
    return [line(hasValues ? `${key}:` : `# ${key}:`), ...inner];
  });
}

function inKilo(key: string, property: JsonSchema): [string, JsonSchema] {
  const twin = twinOf(key);
  if (twin) return [twin, twinSchema(key, property)];
  const { description, examples } = property;
  const words = description && kiloWords(description).replace(/(?<=KWh: )\d+/g, "N");
  return [key, { ...property, description: words, examples: examples?.map(inKiloKeys) }];
}
