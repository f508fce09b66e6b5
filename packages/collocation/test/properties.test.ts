import fc from "fast-check";
import { expect, test } from "vitest";
import { solveEconomy } from "../src/index.js";

const pick = fc.constantFrom;
/** Tiny stores, fixed fossil flows, and weather in which nothing is worth storing. */
const economies = fc.record({
  riskAversion: pick(0.5, 1, 3),
  discountFactor: pick(0.5, 0.95),
  retention: pick(0, 0.9, 1),
  storageCapacity: pick(1e-9, 1e-3, 0.4),
  renewableCapacity: pick(0, 1.2),
  fossil: pick({ min: 0.3, max: 0.3 }, { min: 0.2, max: 0.21 }, { min: 0.1, max: 5 }),
});
const solve = (economy) => solveEconomy({ ...economy, evaluateAt: [[0, 0.4]], simulation: { paths: 2, periods: 4 } });

test("a looser limit never lowers the value, a useless store adds none, and the unit of energy moves no policy", () => {
  const property = fc.property(economies, (economy) => {
    const { points, welfare } = solve(economy);
    const { storageCapacity, renewableCapacity, fossil, riskAversion } = economy;
    const gain = (change) =>
      (solve({ ...economy, ...change }).points[0].value - points[0].value) / (1 + Math.abs(points[0].value));
    expect(welfare.gain).toBeGreaterThanOrEqual(0);
    if (economy.retention === 0 || renewableCapacity === 0) expect(welfare.gain).toBeCloseTo(0, 9);
    expect(gain({ storageCapacity: 2 * storageCapacity })).toBeGreaterThan(-1e-6);
    expect(gain({ fossil: { min: fossil.min / 2, max: 2 * fossil.max } })).toBeGreaterThan(-1e-6);

    const costs = { linearCost: 0.5 / 4 ** riskAversion, quadraticCost: 2 / 4 ** (1 + riskAversion) };
    const [inQuarters] = solve({
      ...economy,
      storageCapacity: 4 * storageCapacity,
      renewableCapacity: 4 * renewableCapacity,
      fossil: { min: 4 * fossil.min, max: 4 * fossil.max, ...costs },
    }).points;
    expect(inQuarters.consumption / 4).toBeCloseTo(points[0].consumption, 7);
  });
  fc.assert(property, { seed: 1, numRuns: 10, endOnFailure: true });
});

test("an economy that does not converge is told of its own keys, and each cure works", () => {
  const starved = {
    storageCapacity: 5,
    discountFactor: 0.999,
    retention: 1,
    weather: { alpha: 0.1 },
    fossil: { min: 0, max: 0.001 },
    nodes: { storage: 3, weather: 2, quadrature: 3 },
  };
  expect(() => solve(starved)).toThrow(/nodes.storage \(3\).*storageCapacity or riskAversion.*fossil.min/);
  for (const cure of [
    { nodes: {} },
    { storageCapacity: 0.25 },
    { riskAversion: 1 },
    { fossil: { min: 0.3, max: 0.3 } },
  ]) {
    expect(solve({ ...starved, ...cure }).points[0].consumption).toBeGreaterThan(0);
  }
});
