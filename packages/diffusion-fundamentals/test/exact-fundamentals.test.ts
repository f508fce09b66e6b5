import { InputError } from "@penstock/numerics";
import { expect, test } from "vitest";
import { discountToLevel, exactFundamentals, logWronskian, simulateDiffusion } from "../src/index.js";
import { discountPerHour, mean, paper, spaced } from "./processes.js";

test.each([
  paper,
  { kind: "ou", speedPerHour: 2, mean: -3, volatility: 0.1 },
  { kind: "brownian", driftPerHour: -0.4, volatility: 30 },
  { kind: "geometric", driftPerHour: 1e-4, volatility: 0.02 },
])("φ and ψ solve the differential equation of %o", (process) => {
  const exact = exactFundamentals({ process, discountPerHour });
  for (const x of spaced(...exact.range, 9)) {
    const here = exact.at(x);
    const h = 1e-5 * (process.kind === "geometric" ? x : exact.range[1] - exact.range[0]);
    const [left, right] = [exact.at(x - h), exact.at(x + h)];
    expect(here.logPhiSlope).toBeLessThan(0);
    expect(here.logPsiSlope).toBeGreaterThan(0);
    for (const name of ["logPhi", "logPsi"]) {
      const slope = here[`${name}Slope`];
      expect((right[name] - left[name]) / (2 * h) / slope).toBeCloseTo(1, 4);
      const bend =
        (exact.volatility(x) ** 2 / 2) * ((right[`${name}Slope`] - left[`${name}Slope`]) / (2 * h) + slope ** 2);
      expect(Math.abs(bend + exact.drift(x) * slope - discountPerHour)).toBeLessThan(
        1e-6 * (Math.abs(bend) + discountPerHour),
      );
    }
  }
});

test("the Wronskian follows the scale density, far beyond where φ and ψ overflow", () => {
  const exact = exactFundamentals({ process: paper, discountPerHour });
  for (const x of [-1e6, -3e4, 2e4, 1e6]) {
    expect(logWronskian(exact, x) - logWronskian(exact, 5000)).toBeCloseTo((0.003 * (x - 5000) ** 2) / 900 ** 2, 9);
  }
  expect(discountToLevel(exact, 5000, 1e6)).toBe(0);
  expect(discountToLevel(exact, 1e6, 1e6)).toBe(1);
});

test.each([1, -0.6])("the discount to level %d matches simulated passages", (target) => {
  const process = { speedPerHour: 1, mean: 0, volatility: 1 };
  const { x } = simulateDiffusion({ process, stepCount: 3e6, stepHours: 0.005, seed: 3 });
  const discounts = [];
  for (let t = 1, left = -1; t < x.length; t++) {
    if (left < 0 && x[t] * x[t - 1] < 0) left = t;
    if (left < 0 || x[t] / target < 1) continue;
    discounts.push(Math.exp(-0.3 * 0.005 * (t - left)));
    left = -1;
  }
  // Watching at steps moves both ends of a passage outward by 0.5826 σ√h on average (Siegmund's correction).
  const shift = Math.sign(target) * 0.5826 * Math.sqrt(0.005);
  const want = discountToLevel(exactFundamentals({ process, discountPerHour: 0.3 }), -shift, target + shift);
  expect(Math.abs(mean(discounts) - want)).toBeLessThan(0.015);
});

test("bad options and points are refused by name", () => {
  const geometric = { kind: "geometric", volatility: 0.1 };
  expect(() => exactFundamentals({ process: { volatility: 0 }, discountPerHour })).toThrow(
    /process.volatility must be above 0/,
  );
  expect(() => exactFundamentals({ process: geometric, discountPerHour, start: -1 })).toThrow(/start must lie/);
  expect(() => exactFundamentals({ process: geometric, discountPerHour }).at(0)).toThrow(
    /x must lie strictly between 0/,
  );
  expect(() => exactFundamentals({ process: paper, discountPerHour }).at(Number.NaN)).toThrow(/but is NaN/);
});

test.each([logWronskian, discountToLevel])("%o refuses a missing argument", (call) => {
  expect(() => call()).toThrow(/fundamentals is missing/);
  expect(() => call(exactFundamentals({ process: paper, discountPerHour }))).toThrow(InputError);
});
