import fc from "fast-check";
import { expect, test } from "vitest";
import { economySchema, evaluateChebyshev, solveEconomy } from "../src/index.js";
import { valueIteration } from "./value-iteration.js";

const fine = { storage: 24, weather: 40, quadrature: 60 };
const evaluateAt = [
  [0, 0.1],
  [0, 0.8],
  [0.25, 0.4],
  [0.5, 0.1],
  [0.5, 0.9],
];
const quick = (options) => solveEconomy({ simulation: { paths: 2, periods: 4 }, ...options });

test.each([
  ["the defaults", {}],
  ["log utility", { riskAversion: 1 }],
  ["high risk aversion", { riskAversion: 10 }],
  ["a linear cost", { fossil: { linearCost: 1.2, quadraticCost: 0 } }],
  ["a convex marginal cost", { fossil: { cubicCost: 3 } }],
  ["U-shaped weather", { weather: { alpha: 0.5, beta: 0.5 } }],
  ["steady weather", { weather: { alpha: 400, beta: 600 } }],
  ["no leak", { retention: 1 }],
  ["a binding fossil limit", { fossil: { max: 0.3 } }],
  ["fixed fossil output", { fossil: { min: 0.4, max: 0.4 } }],
])("collocation agrees with value iteration on a fine grid under %s", (_, options) => {
  const result = quick({ ...options, nodes: fine, evaluateAt });
  const grid = valueIteration(options);
  for (const point of result.points) {
    const expected = grid.at(point.stored, point.weather);
    expect(Math.abs(point.value - expected.value)).toBeLessThan(3e-4);
    // The grid's levels are 0.00125 apart.
    expect(Math.abs(point.nextStored - expected.nextStored)).toBeLessThan(2e-3);
    expect(Math.abs(point.fossil - expected.fossil)).toBeLessThan(2e-3);
  }
  expect(Math.abs(result.welfare.withStorage - grid.fromEmpty)).toBeLessThan(3e-4);
  expect(result.iterations).toBeLessThan(9);
  expect(result.eulerError.max).toBeLessThan(1e-3);
});

test("the paper's nodes give the value closely, with exact corners and no warning", () => {
  const { points, warnings, valueFunction } = solveEconomy({ evaluateAt });
  const exact = valueIteration({}).at(0, 0.1).value;
  expect(Math.abs(points[0].value - exact)).toBeLessThan(1e-4);
  expect(Math.abs(evaluateChebyshev(valueFunction, [0, 0.1]) - exact)).toBeLessThan(3e-3);
  expect([points[0].nextStored, points[4].nextStored]).toEqual([0, 0.5]);
  expect(quick({ evaluateAt: [[0.5, 1]] }).points[0].fossil).toBe(0.1);
  expect(warnings).toEqual([]);
});

test("the two quadrature rules agree where both are exact", () => {
  const { coefficients } = quick({ nodes: { rule: "legendre" } }).valueFunction;
  expect(Array.from(coefficients)).toEqual(
    Array.from(quick({}).valueFunction.coefficients, (c) => expect.closeTo(c, 10)),
  );
});

test.each([{ storageCapacity: 0 }, { retention: 0 }])("%o leaves the static economy's closed form", (options) => {
  // Consumption is 0.5 + 1.2 z with z uniform, so E[−1/C] = −ln(1.7 / 0.5) / 1.2; fossil output costs 0.5.
  const { welfare, longRun } = quick({ ...options, weather: { alpha: 1, beta: 1 }, fossil: { min: 0.5, max: 0.5 } });
  expect(welfare.withoutStorage).toBeCloseTo((-Math.log(3.4) / 1.2 - 0.5) / 0.01, 9);
  expect([welfare.gain, welfare.consumptionEquivalent, longRun.meanStored]).toEqual([0, 0, 0]);
});

test("coarse nodes invent no gain from a store that is never used", () => {
  expect(quick({ weather: { alpha: 400, beta: 600 } }).welfare.gain).toBeLessThan(1e-6);
});

test.each([1, 3])("the consumption equivalent makes up the gain at a risk aversion of %d", (riskAversion) => {
  const economy = (scale) => ({
    riskAversion,
    renewableCapacity: 1.2 * scale,
    fossil: { min: 0.4 * scale, max: 0.4 * scale, linearCost: 0, quadraticCost: 0 },
  });
  const { withStorage, consumptionEquivalent } = quick(economy(1)).welfare;
  expect(quick(economy(1 + consumptionEquivalent)).welfare.withoutStorage).toBeCloseTo(withStorage, 8);
});

test("the policy does not depend on the unit of energy, and is continuous at log utility", () => {
  const k = 1e4;
  const scaled = quick({
    riskAversion: 2,
    storageCapacity: 0.5 * k,
    renewableCapacity: 1.2 * k,
    fossil: { min: 0.1 * k, max: 1.5 * k, linearCost: 0.5 / k ** 2, quadraticCost: 2 / k ** 3 },
    evaluateAt: [[0, 0.8]],
  });
  const stored = (options) => quick({ ...options, evaluateAt: [[0, 0.8]] }).points[0].nextStored;
  expect(scaled.points[0].nextStored / k).toBeCloseTo(stored({}), 10);
  expect(stored({ riskAversion: 1 + 1e-15 })).toBeCloseTo(stored({ riskAversion: 1 }), 10);
});

test("a discount factor near 1 takes no more steps, and the gain per period settles", () => {
  const [near, nearer] = [0.999999, 0.999999999].map((discountFactor) => quick({ discountFactor }));
  expect(nearer.iterations).toBeLessThan(9);
  expect(nearer.welfare.consumptionEquivalent).toBeCloseTo(near.welfare.consumptionEquivalent, 6);
});

test("too few nodes draw a warning, and more nodes lift it", () => {
  const tight = { fossil: { max: 0.3 } };
  expect(quick(tight).warnings[0]).toMatch(/too few.*nodes\.storage \(4\)/);
  expect(solveEconomy({ ...tight, nodes: fine }).warnings).toEqual([]);
  expect(quick({ nodes: { quadrature: 2 } }).warnings.join()).toMatch(/nodes\.quadrature \(2\)/);
});

test("any economy keeps within its bounds, on the surface and on the paths of either policy", () => {
  const pick = fc.constantFrom;
  const economies = fc.record({
    riskAversion: pick(0.2, 1, 4, 20),
    discountFactor: pick(0, 0.9, 0.999),
    retention: pick(0, 0.9, 1),
    storageCapacity: pick(0, 0.1, 3),
    renewableCapacity: pick(0, 1.2, 5),
    weather: fc.record({ alpha: pick(0.05, 2, 1e4), beta: pick(0.3, 3, 1e4) }),
    fossil: fc.record({ min: pick(0, 0.2), max: pick(0.2, 50), linearCost: pick(0, 1), quadraticCost: pick(0, 2) }),
    simulation: fc.record({ paths: pick(10), periods: pick(20), policy: pick("optimal", "fitted") }),
  });
  const isWithin = (low, high, ...columns) => columns.every((column) => column.every((x) => x >= low && x <= high));
  const keepsBounds = (economy) => {
    const { steps, surface, welfare } = solveEconomy(economy);
    expect(
      isWithin(0, economy.storageCapacity, surface.nextStored, steps.storedLow, steps.storedMean, steps.storedHigh),
    ).toBe(true);
    expect(isWithin(economy.fossil.min, economy.fossil.max, surface.fossil, steps.fossilLow, steps.fossilHigh)).toBe(
      true,
    );
    expect(isWithin(Number.MIN_VALUE, Infinity, surface.consumption, steps.consumptionLow)).toBe(true);
    expect(
      [...surface.value, ...surface.eulerError, ...surface.bellmanResidual, welfare.gain].every(Number.isFinite),
    ).toBe(true);
  };
  fc.assert(fc.property(economies, keepsBounds), { seed: 7, numRuns: 50 });
});

test.each([
  [/^discountFactor must be below 1/, { discountFactor: 1 }],
  [/^fossil\.max must be above 0, so that consumption can be positive/, { fossil: { min: 0, max: 0 } }],
  [/^fossil\.min must not exceed fossil\.max/, { fossil: { min: 2 } }],
  [/^fossil\.min must be above 0/, { riskAversion: 0.001, fossil: { min: 0 } }],
  [/^retention/, { retention: 1.1 }],
  [/^weather\.alpha/, { weather: { alpha: 0 } }],
  [/^evaluateAt\.0\.0 must not exceed storageCapacity/, { evaluateAt: [[1, 0.5]] }],
  [/^riskAversion must be at most 21\.7/, { riskAversion: 50, renewableCapacity: 1e6 }],
  [/^nodes\.storage/, { nodes: { storage: 1e6 } }],
  [/^simulation\.paths must be at most 100000/, { simulation: { paths: 1e6 } }],
])("bad parameters are refused by name: %s", (message, options) => {
  expect(() => solveEconomy(options)).toThrow(message);
});

test("a parsed scenario parses to itself", () => {
  expect(economySchema.parse(economySchema.parse({}))).toEqual(economySchema.parse({}));
});
