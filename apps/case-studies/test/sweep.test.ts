import { expect, test } from "vitest";
import { hourlyFile, result } from "./run.js";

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
