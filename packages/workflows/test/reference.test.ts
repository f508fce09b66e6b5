// The JSON Schemas and the scenario reference are made from the zod schemas. `npm test -- --update` rewrites them.
import { expect, test } from "vitest";
import { fileSchemaOf } from "../src/frame/scenario/json-schema.js";
import { builtInScenarios, kinds } from "../src/scenarios.js";
import { scenarioReference } from "./scenario-reference.js";

test.each(kinds)("the JSON Schema of $name is current", async (kind) => {
  await expect(`${JSON.stringify(fileSchemaOf(kind), null, 2)}\n`).toMatchFileSnapshot(
    `../../../schemas/${kind.name}.schema.json`,
  );
});

test("the scenario reference is current", async () => {
  await expect(scenarioReference(kinds, builtInScenarios)).toMatchFileSnapshot("../../../docs/scenarios.md");
});
