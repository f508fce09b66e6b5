import { expect, test } from "vitest";
import { parseAxes } from "../src/frame/sweep/grid.js";
import { hourlyFile, read, refusal, result } from "./ask.js";

const prices = hourlyFile("prices.csv", { price: [10, 20, 30, 140, 130, 120] });

test("a failed point is reported and loses no other", async () => {
  const { sweep, warnings } = await result(
    "schedule",
    prices,
    "--set",
    "chargeMW=0.2",
    "--sweep",
    "end.levelMWh=1:3:3",
    "--out",
    "out",
  );
  expect(sweep.map(({ error }) => error?.code)).toEqual([undefined, "infeasible", "input"]);
  expect(sweep[0].result.scenario.end).toEqual({ levelMWh: 1 });
  expect(warnings).toEqual([expect.stringContaining("end.levelMWh = 2"), expect.stringContaining("end.levelMWh = 3")]);
  expect(read("out/sweep.csv").trim().split("\n")).toHaveLength(4);
});

test("the report names the size with the best net present value", async () => {
  await result(
    "schedule",
    "--set",
    "finance={capitalCost: 0, capitalCostPerMWh: 1e9}",
    "--sweep",
    "energyMWh=4:1:4",
    "--out",
    "npv",
  );
  expect(read("npv/report.html")).toContain(
    "Profit is highest at energyMWh = 4. Net present value is highest at energyMWh = 1.",
  );
});

test("swept values are round", () => {
  expect(parseAxes(["a=-0.1:0.4:6"])[0].values).toEqual([-0.1, 0, 0.1, 0.2, 0.3, 0.4]);
});

test.each([
  ["energyMWh=1:8", "from:to:count"],
  ["energyMWh=1:8:1", "2 or more"],
  ["energyMWh=1:8:1000000000", "more than 10000 points"],
  ["energyMwh=1:8:2", 'Did you mean "energyMWh"?'],
])("--sweep %s is refused", async (range, message) => {
  expect(await refusal("input", "schedule", prices, "--sweep", range)).toContain(message);
});
