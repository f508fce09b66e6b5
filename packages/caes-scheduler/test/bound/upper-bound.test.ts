import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { upperBound } from "../../src/bound/upper-bound.js";
import { createProblem } from "../../src/lattice/problem.js";
import { anyPlant, anyPrices, bruteForce } from "../plants.js";

// So small that some of the lattices below share their tables.
vi.mock("../../src/lattice/limits.js", async (original) => ({ ...(await original<object>()), MOST_POWERS: 3000 }));

const boundAt = (options, prices, flowStep) => {
  const problem = createProblem(options, prices, {});
  return upperBound(problem, flowStep * problem.plant.barPerFlowHour, {});
};

test("no feasible plan beats the bound, on any lattice", () => {
  fc.assert(
    fc.property(anyPlant, anyPrices(3), (options, prices) => {
      const best = bruteForce(options, prices, 9);
      for (const flowStep of [23, 4.7, 2, 0.83, 0.31, 0.09]) {
        expect(boundAt(options, prices, flowStep)).toBeGreaterThanOrEqual(best - 1e-9);
      }
    }),
    { seed: 5, numRuns: 80 },
  );
});
