// Writes docs/scenarios.md from the schemas.
import { formsOf, jsonSchemaOf, propertiesOf } from "../src/frame/scenario/json-schema.js";
import { defaultsOf } from "../src/frame/scenario/kind.js";
import { inline } from "../src/frame/scenario/template.js";

const TWINS =
  "Each key that ends in `MW` or `MWh` has a twin in kilo units, such as `energyKWh: 10` or `perKWh: 0.12`. Give one of the two.";

const table = (headings, rows) =>
  [headings, headings.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");

/** A row for each key, at any depth. A key that only one `kind` of its group has says which. */
function rowsOf(schema, defaults, prefix) {
  const forms = formsOf(schema.items ?? schema).filter((form) => form.properties);
  const rows = forms.flatMap((form) => {
    const kind = forms.length > 1 ? form.properties.kind?.const : undefined;
    const values = kind === undefined || kind === defaults?.kind ? defaults : undefined;
    return propertiesOf(form).flatMap(([key, property]) => {
      const value = values?.[key] ?? property.default;
      const meaning = property.description ?? "";
      if (key === "kind" && kind)
        return [[`\`${prefix}kind: ${kind}\``, values ? "the default" : "", meaning || (form.description ?? "")]];
      // Trained networks are written by a command, not by hand.
      // The keys of a series are in series.md.
      const inner =
        key === "networks" || property["x-series"]
          ? []
          : rowsOf(property, value, `${prefix}${key}.${property.items ? "N." : ""}`);
      const isGroup = inner.length > 0 && typeof value === "object" && !Array.isArray(value);
      const shown =
        value === undefined
          ? form.required?.includes(key) && formsOf(schema).length === forms.length
            ? "required"
            : ""
          : isGroup
            ? ""
            : `\`${inline(value)}\``;
      return [[`\`${prefix}${key}\``, shown, kind ? `(${kind}) ${meaning}` : meaning], ...inner];
    });
  });
  return rows.filter(([key]) => key !== "`formatVersion`");
}

export function scenarioReference(kinds, builtIn) {
  return `${[
    "# Scenario keys",
    "<!-- Made from the packages' zod schemas by packages/workflows/test/reference.test.ts. -->",
    "Scenario files and the libraries' options have the same keys and the same checks. Any key may be left out.\n[The command reference](command.md#scenarios) says how files are read, and [schemas/](../schemas) gives each key's range.",
    table(
      ["Built-in scenario", "What it is"],
      builtIn.map(({ name, summary }) => [`\`${name}\``, summary]),
    ),
    ...kinds.flatMap((kind) => [
      `## ${kind.name}`,
      ...(kind.isSmall ? [TWINS] : []),
      table(["Key", "Default", "Meaning"], rowsOf(jsonSchemaOf(kind), defaultsOf(kind), "")),
    ]),
  ].join("\n\n")}\n`;
}
