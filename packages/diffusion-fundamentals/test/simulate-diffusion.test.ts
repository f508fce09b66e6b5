import { expect, test } from "vitest";
import { simulateDiffusion } from "../src/index.js";
import { mean, paper } from "./processes.js";

const kept = Math.exp(-0.003 * 400);

test.each([
  [paper, 5000 + kept * 15000, (900 ** 2 * (1 - kept ** 2)) / 0.006],
  [{ kind: "brownian", driftPerHour: -2, volatility: 30 }, 20000 - 800, 900 * 400],
  [
    { kind: "geometric", driftPerHour: 1e-3, volatility: 0.015 },
    20000 * Math.exp(0.4),
    4e8 * Math.exp(0.8) * Math.expm1(0.09),
  ],
])("one long step of %o has the exact mean and variance, over consecutive seeds", (process, centre, variance) => {
  const count = 8000;
  const ends = Array.from(
    { length: count },
    (_, seed) => simulateDiffusion({ process, start: 20000, stepCount: 2, stepHours: 400, seed }).x[1],
  );
  expect(Math.abs(mean(ends) - centre)).toBeLessThan(4 * Math.sqrt(variance / count));
  expect(mean(ends.map((end) => (end - centre) ** 2)) / variance).toBeCloseTo(1, 1);
});

test("a seed fixes the path", () => {
  const path = (seed) => simulateDiffusion({ process: paper, stepCount: 50, seed }).x;
  expect(path(7)).toEqual(path(7));
  expect(path(7)).not.toEqual(path(8));
});

test("a path too long to hold, or one that overflows, is refused", () => {
  expect(() => simulateDiffusion({ process: paper, stepCount: 1e10 })).toThrow(/stepCount must be at most/);
  const process = { kind: "geometric", driftPerHour: 5, volatility: 1 };
  expect(() => simulateDiffusion({ process, stepCount: 1000 })).toThrow(/leaves the range/);
});
