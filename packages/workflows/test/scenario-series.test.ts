import { expect, test } from "vitest";
import { hourlyFile, refusal, result } from "./ask.js";

const meter = hourlyFile("meter.csv", { "load (kW)": [100, 200, 300] });
const load = ["--set", `site.load=${meter}`];
const fixed = ["--set", "tariff={import: {share: 0, perKWh: 0.3}, export: {share: 0}}"];

test("a real load never meets synthetic prices", async () => {
  expect(await refusal("input", "schedule", ...load)).toMatch(/site.load.*never.*DATA.*tariff.import/);
});

test("a fixed tariff needs no DATA, and the result keeps the name of the load's file", async () => {
  const { data, scenario } = await result("schedule", ...load, ...fixed, "--zone", "Europe/Berlin");
  expect(data).toMatchObject({ synthetic: false, stepCount: 3, zone: "Europe/Berlin" });
  expect(scenario.site.load.file).toBe(meter);
  expect(await refusal("input", "schedule", ...load, ...fixed, "--sheet", "A")).toContain("--sheet applies to data");
});

test("a missing file is named by its key", async () => {
  expect(await refusal("input", "schedule", ...fixed, "--set", "site.load=gone.csv")).toMatch(/site.load: .*gone.csv/);
});

test("a load column that DATA holds and the scenario does not use is pointed out", async () => {
  const both = hourlyFile("both.csv", { price: [10, 50, 20], "load (kW)": [100, 200, 300] });
  expect((await result("schedule", both)).warnings.join()).toMatch(/"load \(kW\)".*site.load.column/);
  expect((await result("schedule", both, "--set", "site.load.column=load")).warnings.join()).not.toContain("not used");
});
