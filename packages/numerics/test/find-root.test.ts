import fc from "fast-check";
import { expect, test } from "vitest";
import { ConvergenceError, findRoot, InputError } from "../src/index.js";

test("a smooth root is found to machine precision in a few evaluations", () => {
  let calls = 0;
  const root = findRoot((x) => ++calls && x * x - 2, 0, 2);
  expect(Math.abs(root - Math.SQRT2)).toBeLessThanOrEqual(2 * Number.EPSILON);
  expect(calls).toBeLessThan(14);
});

test("flat roots, steep roots and jumps are all found", () => {
  const anywhere = fc.double({ min: -100, max: 100, noNaN: true });
  fc.assert(
    fc.property(anywhere, fc.constantFrom(0, 0.1, 1, 3, 9), (root, power) => {
      const found = findRoot((x) => Math.sign(x - root) * Math.abs(x - root) ** power, -101, 200, 1e-13);
      expect(Math.abs(found - root)).toBeLessThan(2e-13);
    }),
    { seed: 1 },
  );
});

test("an infinite end is allowed", () => {
  expect(findRoot(Math.log, 0, 5)).toBeCloseTo(1, 14);
});

test("a bracket without a sign change and a function without a value are refused", () => {
  expect(() => findRoot((x) => x * x + 1, -1, 1)).toThrow(InputError);
  expect(() => findRoot((x) => (Math.abs(x) < 1 ? Number.NaN : x), -1, 1)).toThrow(ConvergenceError);
});
