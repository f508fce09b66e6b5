import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { answerQuestion, completeScenario, scenarioFromYaml } from "../src/index.js";

const fixture = (name) => ({ name, bytes: readFileSync(new URL(`fixtures/${name}`, import.meta.url)) });

test.each(["battery", "caes", "switching", "grid", "economy", "prosumer"])(
  "a stored %s scenario of version 1 opens whole",
  (kind) => {
    const stated = scenarioFromYaml(fixture(`scenario-v1-${kind}.yaml`));
    expect(completeScenario(stated)).toMatchObject({ ...stated, kind });
  },
);

test("a stored result of version 1 can be run again", async () => {
  const bytes = Buffer.from("time,price\n2024-01-01T00:00Z,20\n2024-01-01T01:00Z,120");
  const again = await answerQuestion("schedule", {
    scenario: fixture("result-v1.json"),
    data: [{ name: "p.csv", bytes }],
  });
  expect(again.result()).toMatchObject({ scenario: { wearCostPerMWh: 20 }, profit: 70.25 });
});
