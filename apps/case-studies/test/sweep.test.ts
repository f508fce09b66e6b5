import { expect, test } from "vitest";
import { parseAxes } from "../../../packages/workflows/src/frame/sweep/grid.js";
import { hourlyFile, read, refusal, result } from "./run.js";

const prices = hourlyFile("prices.csv", { price: [10, 20, 30, 140, 130, 120] });
const untimed = (sweep) => sweep.map(({ set, result }) => ({ set, result: { ...result, solveMs: 0 } }));

test("a grid has the single runs' results, in the same order on any number of threads", () => {
  const grid = ["schedule", prices, "--sweep", "energyMWh=1:3:3", "--sweep", "wearCostPerMWh=0:10:2"];
  const { sweep } = result(...grid, "--threads", "3");
  expect(sweep.map(({ set }) => Object.values(set).join())).toEqual(["1,0", "1,10", "2,0", "2,10", "3,0", "3,10"]);
  expect(untimed(result(...grid, "--threads", "1").sweep)).toEqual(untimed(sweep));

  const { steps, data, solveMs, ...single } = result(
    "schedule",
    prices,
    "--set",
    "energyMWh=3",
    "--set",
    "wearCostPerMWh=10",
  );
  expect(sweep[5].result).toEqual({ ...single, solveMs: expect.any(Number) });
});

test("a failed point is reported and loses no other", () => {
  const { sweep, warnings } = result(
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

test("the report names the size with the best net present value", () => {
  result(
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
])("--sweep %s is refused", (range, message) => {
  expect(refusal(2, "schedule", prices, "--sweep", range)).toContain(message);
});
