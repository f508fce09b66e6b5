import { expect, test } from "vitest";
import { simulateProsumers, solveProsumers } from "../src/index.js";

const unequal = {
  maintenance: 12,
  prosumers: [
    { selfConsumption: 0.7, exchange: 0.05 },
    { selfConsumption: 0.1, exchange: 0.6 },
  ],
};

test.each([
  [{}, { trigger: 139.955 }],
  [{}, { sizes: [1.635163, 1.635163], trigger: 259.119 }],
  [
    { ...unequal, price: { driftPerYear: 4 } },
    { sizes: [0.4, 1.5], trigger: 120 },
  ],
  [
    { ...unequal, price: { driftPerYear: 0, volatility: 80 } },
    { sizes: [2, 0], trigger: 300 },
  ],
  [{ price: { start: 200 } }, { trigger: 0 }],
])("simulation agrees with the closed form for %j at %j", (options, plan) => {
  const exact = solveProsumers({ ...options, evaluateAt: [plan] });
  const { totalCost, standardError } = simulateProsumers(options, { ...plan, paths: 500_000 });
  expect(Math.abs(totalCost - exact.points[0].totalCost)).toBeLessThan(3.5 * standardError);
  expect(standardError).toBeLessThan(0.005 * exact.costWithoutInvesting);
});

test("a seed fixes the estimate, and the standard error is the spread between seeds", () => {
  const run = (seed) => simulateProsumers({}, { trigger: 140, paths: 4000, seed });
  expect(run(5)).toEqual(run(5));
  const exact = solveProsumers({ evaluateAt: [{ trigger: 140 }] }).points[0].totalCost;
  const scores = Array.from({ length: 200 }, (_, seed) => run(seed)).map(
    (r) => (r.totalCost - exact) / r.standardError,
  );
  expect(Math.abs(Math.hypot(...scores) / Math.sqrt(200) - 1)).toBeLessThan(0.15);
});

test("too many paths are refused, and a signal stops the run", () => {
  expect(() => simulateProsumers({}, { trigger: 140, paths: 1e9 })).toThrow(/paths must be at most/);
  expect(() => simulateProsumers({}, { trigger: 140 }, { signal: AbortSignal.abort(new Error("stop")) })).toThrow(
    "stop",
  );
});
