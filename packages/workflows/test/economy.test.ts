import { expect, test } from "vitest";
import { read, refusal, result, summary } from "./ask.js";

test("--json gives the chosen states, the long run and the gain from storage", async () => {
  expect(await result("economy", "--set", "evaluateAt=[[0.5, 0.9]]")).toMatchObject({
    scenario: { kind: "economy", nodes: { storage: 4, weather: 10, quadrature: 20 } },
    warnings: [],
    points: [{ stored: 0.5, weather: 0.9, value: expect.closeTo(-150.7563, 3), nextStored: 0.5 }],
    longRun: { meanStored: expect.closeTo(0.11, 2) },
    welfare: { gain: expect.closeTo(1.086, 2) },
  });
});

test("a plain run draws the value, both policies, the errors and the paths", async () => {
  expect(await summary("economy")).toMatch(/Storage is worth as much as 0\.96% more consumption/);
  const page = read("penstock-out/economy/report.html");
  const charts = ["Value function", "Storage policy", "Fossil policy", "Bellman residual", "Euler-equation error"];
  for (const title of [...charts, "Stored energy on the paths"]) expect(page).toContain(title);
  expect(read("penstock-out/economy/steps.csv")).toMatch(/^period,storedMean,/);
  expect(read("penstock-out/economy/surface.csv")).toMatch(/^stored,weather,value,/);
});

test("an economy without storage has a report too", async () => {
  expect(await summary("economy", "--set", "storageCapacity=0", "--out", "none")).toMatch(/has no storage/);
  expect(read("none/report.html").split("</main>")[0]).not.toContain("NaN");
});

test("a discount factor of 1 is refused by name", async () => {
  expect(await refusal("input", "economy", "--set", "discountFactor=1")).toMatch(/discountFactor must be below 1/);
});
