import { expect, test } from "vitest";
import { evaluateChebyshev, solveEconomy } from "../src/index.js";

const simulate = (simulation, options = {}) =>
  solveEconomy({ ...options, simulation: { paths: 200, periods: 60, ...simulation } });

test("a seed fixes the paths, and the standard error is the scatter between seeds", () => {
  const runs = Array.from({ length: 16 }, (_, seed) => simulate({ seed, paths: 100 }).longRun);
  expect(simulate({ seed: 3, paths: 100 }).longRun).toEqual(runs[3]);
  const mean = runs.reduce((sum, run) => sum + run.meanStored, 0) / runs.length;
  const scatter = Math.sqrt(runs.reduce((sum, run) => sum + (run.meanStored - mean) ** 2, 0) / (runs.length - 1));
  expect(Math.abs(Math.log(scatter / runs[0].standardErrors.stored))).toBeLessThan(0.5);
});

test("in the long run, consumption is what is produced less what leaks", () => {
  const { meanConsumption, meanFossil, meanStored } = simulate({ paths: 1000, periods: 200 }).longRun;
  expect(Math.abs(meanFossil + 1.2 * 0.4 - 0.05 * meanStored - meanConsumption)).toBeLessThan(0.002);
});

test("the bands are the 5th and 95th percentiles", () => {
  const options = {
    storageCapacity: 0,
    weather: { alpha: 1, beta: 1 },
    fossil: { min: 1, max: 1 },
    renewableCapacity: 1,
  };
  const { steps } = simulate({ paths: 100000, periods: 4 }, options);
  expect([steps.consumptionLow[0], steps.consumptionMean[0], steps.consumptionHigh[0]]).toEqual(
    [1.05, 1.5, 1.95].map((x) => expect.closeTo(x, 2)),
  );
  expect(steps.consumptionStandardError[0]).toBeCloseTo(Math.sqrt(1 / 12 / 100000), 4);
});

test("the least-squares rule follows the best policy, and so do its paths", () => {
  const [best, fitted] = [simulate({}), simulate({ policy: "fitted" })];
  const { policyRule, points } = simulate({}, { evaluateAt: [[0.25, 0.5]] });
  expect(Math.abs(evaluateChebyshev(policyRule, [0.25, 0.5]) - points[0].nextStored)).toBeLessThan(
    policyRule.largestError,
  );
  expect(policyRule.largestError).toBeLessThan(0.02);
  expect(fitted.longRun.meanStored).not.toBe(best.longRun.meanStored);
  expect(fitted.longRun.meanStored).toBeCloseTo(best.longRun.meanStored, 2);
});

test("paths too short to settle draw a warning", () => {
  const options = { storageCapacity: 10, retention: 1, nodes: { storage: 30 } };
  expect(simulate({ startStored: 10, periods: 20 }, options).warnings.join()).toMatch(/Raise simulation\.periods/);
});
