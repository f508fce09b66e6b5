import { expect, test } from "vitest";
import { upperBound } from "../../src/bound/upper-bound.js";
import { createProblem } from "../../src/lattice/problem.js";
import { replayPlant } from "../../src/plant/replay.js";
import { hourly } from "../plants.js";

test("pricing the flow limits keeps the bound tight on a lattice that misses them", () => {
  const prices = hourly([100, 100, 100]);
  const { profit } = replayPlant({ end: "free" }, { ...prices, flowKgS: [8, 8, 8] });
  const problem = createProblem({ end: "free" }, prices, {});
  // Rounded outward, the greatest flow is 8.41 kg/s, which would earn over 3% more.
  const bound = upperBound(problem, 0.4205 * problem.plant.barPerFlowHour, {});
  expect(bound).toBeGreaterThan(profit);
  expect(bound / profit - 1).toBeLessThan(1e-3);
});
