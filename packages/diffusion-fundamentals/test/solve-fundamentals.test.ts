import { ConvergenceError } from "@penstock/numerics";
import fc from "fast-check";
import { expect, test } from "vitest";
import { discountToLevel, exactFundamentals, solveFundamentals } from "../src/index.js";
import { discountPerHour, paper, spaced } from "./processes.js";

function expectAgreement(exact, range, points) {
  const { drift, volatility, domain } = exact;
  const solved = solveFundamentals({ drift, volatility, domain, range, discountPerHour: exact.discountPerHour });
  for (const x of points) {
    for (const name of ["logPhi", "logPsi"]) {
      const [got, want] = [solved, exact].map((source) => source.at(x)[name] - source.at(range[0])[name]);
      expect(Math.abs(got - want)).toBeLessThan(1e-9 * Math.max(1, Math.abs(want)));
      expect(Math.abs(solved.at(x)[`${name}Slope`] / exact.at(x)[`${name}Slope`] - 1)).toBeLessThan(2e-8);
    }
  }
}

test("it matches the closed form for any Ornstein–Uhlenbeck process, out to 40 standard deviations", () => {
  const power = (low, high) => fc.integer({ min: 10 * low, max: 10 * high }).map((tenths) => 10 ** (tenths / 10));
  fc.assert(
    fc.property(power(-4, 1), power(-2, 4), power(-8, 0), (speedPerHour, volatility, rate) => {
      const exact = exactFundamentals({ process: { speedPerHour, volatility, mean: 7 }, discountPerHour: rate });
      const reach = 5 * (exact.range[1] - exact.range[0]);
      expectAgreement(exact, exact.range, spaced(7 - reach, 7 + reach, 61));
    }),
    { seed: 1, numRuns: 25 },
  );
});

test("it matches both Brownian motions, up to the end of a half-line", () => {
  const exact = (process) => exactFundamentals({ process, discountPerHour });
  expectAgreement(exact({ kind: "brownian", driftPerHour: -1, volatility: 30 }), [-50, 50], spaced(-1e5, 1e5, 9));
  expectAgreement(
    exact({ kind: "geometric", driftPerHour: 1e-4, volatility: 0.02 }),
    [0.5, 2],
    [1e-9, 1e-3, 1, 7, 1e6],
  );
});

test("a badly guessed range costs no accuracy", () => {
  const exact = exactFundamentals({ process: paper, discountPerHour });
  for (const range of [
    [0, 1],
    [9e4, 1e5],
    [-1e6, 1e6],
  ])
    expectAgreement(exact, range, spaced(-4e4, 5e4, 7));
});

test("an end that the process can reach reflects it", () => {
  const solved = solveFundamentals({
    drift: () => 0,
    volatility: () => 1,
    discountPerHour: 0.5,
    range: [1.2, 2],
    domain: [1, 3],
  });
  expect(discountToLevel(solved, 1.001, 2.5)).toBeCloseTo(Math.cosh(0.001) / Math.cosh(1.5), 7);
  expect(discountToLevel(solved, 2.999, 1.5)).toBeCloseTo(Math.cosh(0.001) / Math.cosh(1.5), 7);
});

test.each([2, 0.3])("a square-root process of shape %d has Kummer's function for ψ", (shape) => {
  const kummer = (x) =>
    spaced(0, 150, 151).reduceRight((sum, k) => 1 + (sum * x * (0.2 + k)) / ((shape + k) * (k + 1)), 0);
  const solved = solveFundamentals({
    drift: (x) => shape - x,
    volatility: (x) => Math.sqrt(2 * x),
    discountPerHour: 0.2,
    range: [0.1, 6],
    domain: [0, Infinity],
  });
  for (const x of [1e-4, 0.5, 9]) expect(discountToLevel(solved, x, 12) / (kummer(x) / kummer(12))).toBeCloseTo(1, 7);
});

test.each([0, 0.3137])("a drift that jumps at %d gives the two exponentials that meet there", (at) => {
  const solved = solveFundamentals({
    drift: (x) => (x < at ? 1 : -1),
    volatility: () => 1,
    discountPerHour: 1.5,
    range: [-2, 2],
  });
  // ψ = exp(y) below the jump, and (exp(3y) + exp(−y)) / 2 above it.
  expect(discountToLevel(solved, at - 1, at + 1) / (Math.exp(-1) / ((Math.exp(3) + Math.exp(-1)) / 2))).toBeCloseTo(
    1,
    6,
  );
});

test("faulty functions and intervals are refused by name", () => {
  const solve = (changes) => () =>
    solveFundamentals({ drift: (x) => -x, volatility: () => 1, discountPerHour, range: [1, 2], ...changes });
  expect(solve({ volatility: Math.sqrt })).toThrow(/volatility\(.*\) must be a positive number.*give its domain/);
  expect(solve({ drift: 3 })).toThrow(/drift must be a function/);
  expect(solve({ range: [2, 1] })).toThrow(/range must rise/);
  expect(solve({ domain: [1.5, 9] })).toThrow(/range must lie strictly between 1.5 and 9/);
  expect(solve({ drift: (x) => Math.sin(1e9 * x) * 1e3 })).toThrow(ConvergenceError);
});
