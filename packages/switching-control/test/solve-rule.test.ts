import { exactFundamentals, logWronskian, solveFundamentals } from "@penstock/diffusion-fundamentals";
import { findRoot } from "@penstock/numerics";
import fc from "fast-check";
import { expect, test } from "vitest";
import { completePayoffs, evaluateThresholds, solveRule, switchingProblem } from "../src/index.js";
import { MERIT_ORDER } from "./examples.js";
import { simulatedValue, valuesOnGrid } from "./oracles.js";

const paper = switchingProblem({ slices: 1 });

test("a Brownian motion with a fixed spread has its closed-form thresholds", () => {
  // With φ = exp(−βx) and ψ = exp(βx), smooth fit at ±b gives βb − tanh(βb) = β × half the spread.
  const [volatility, discountPerHour, half] = [3, 0.02, 2];
  const beta = Math.sqrt(2 * discountPerHour) / volatility;
  const b = findRoot((x) => beta * (x - half) - Math.tanh(beta * x), 0, 1000);
  const fundamentals = exactFundamentals({ process: { kind: "brownian", volatility }, discountPerHour });
  const rule = solveRule({ fundamentals, payoffs: { chargeCost: (x) => x + half, dischargeIncome: (x) => x - half } });
  expect(rule.slices[0].dischargeAbove).toBeCloseTo(b, 8);
  expect(rule.slices[0].chargeBelow).toBeCloseTo(-b, 8);
  expect(rule.valueAt(0)).toBeCloseTo((b - half) / (2 * Math.sinh(beta * b)), 10);
});

test("the coefficients of independent slices satisfy equations (5)–(6)", () => {
  const problem = switchingProblem({ slices: 4, coupling: "independent" });
  const { fundamentals, payoffs } = problem;
  const rule = solveRule(problem);
  const origin = fundamentals.at(0);
  const levels = [0, 1, 2, 3, 4].map((level) => rule.coefficientsAt(0, level));
  rule.slices.forEach(({ chargeBelow, dischargeAbove }, i) => {
    for (const [x, payoff] of [
      [chargeBelow, "chargeCost"],
      [dischargeAbove, "dischargeIncome"],
    ]) {
      const at = fundamentals.at(x);
      const q = (log, slope, scale) =>
        (payoffs[`${payoff}Slope`](x, i) - payoffs[payoff](x, i) * slope) *
        Math.exp(log + scale - logWronskian(fundamentals, x));
      expect(levels[i].A - levels[i + 1].A).toBeCloseTo(q(at.logPsi, at.logPsiSlope, origin.logPhi), 8);
      expect(levels[i + 1].B - levels[i].B).toBeCloseTo(q(at.logPhi, at.logPhiSlope, origin.logPsi), 8);
    }
  });
  expect([levels[4].A, levels[0].B]).toEqual([0, 0]);
  expect(levels[2].A + levels[2].B).toBeCloseTo(rule.valueAt(0, 2), 10);
});

test("on any curve, one tank is worth a little more than the best rule on a grid, and never less", () => {
  const step = fc.tuple(fc.integer({ min: 2, max: 30 }), fc.integer({ min: -4, max: 30 }));
  const scenario = fc.record({
    steps: fc.array(step, { minLength: 1, maxLength: 6 }),
    efficiency: fc.constantFrom(0.5, 0.8, 0.9),
    slices: fc.integer({ min: 1, max: 4 }),
    chargeCostGrowth: fc.constantFrom(0, 0.3, 2),
    discountPerHour: fc.constantFrom(1e-4, 1e-3, 1e-2),
  });
  const nodes = Array.from({ length: 241 }, (_, k) => -55000 + 500 * k);
  fc.assert(
    fc.property(scenario, ({ steps, ...options }) => {
      const points = [[-25000, 25]];
      for (const [width, rise] of steps) points.push([points.at(-1)[0] + 500 * width, points.at(-1)[1] + rise]);
      const problem = switchingProblem({ ...options, price: { kind: "curve", points } });
      const rule = solveRule(problem);
      expect(rule.residual).toBeLessThan(1e-10);
      valuesOnGrid(problem, nodes).forEach((values, level) => {
        for (const k of [60, 120, 180]) {
          const excess = (rule.valueAt(nodes[k], level) - values[k]) / (1 + values[k]);
          expect(excess).toBeGreaterThan(-1e-7);
          expect(excess).toBeLessThan(5e-3);
        }
      });
    }),
    { seed: 1, numRuns: 10 },
  );
});

test("negative prices and payoffs that differ by slice agree with the grid too", () => {
  const price = (x) => 30 * Math.sinh(x / 20000) + 15;
  const payoffs = {
    chargeCost: (x, slice) => price(x) * [1.4, 1, 1.2][slice] + 3,
    dischargeIncome: (x, slice) => price(x) * [1.1, 0.8, 1][slice],
  };
  const problem = { ...paper, payoffs, slices: 3 };
  const nodes = Array.from({ length: 481 }, (_, k) => -55000 + 250 * k);
  const rule = solveRule(problem);
  const onGrid = valuesOnGrid(problem, nodes);
  for (const level of [0, 1, 2, 3]) expect(rule.valueAt(5000, level) / onGrid[level][240]).toBeCloseTo(1, 3);
});

test.each([
  ["a line", { kind: "linear" }],
  [
    "a curve",
    {
      kind: "curve",
      points: [
        [-10000, 5],
        [2000, 20],
        [20000, 60],
      ],
    },
  ],
])("simulated paths earn the value of one tank on %s", (_, price) => {
  const process = { speedPerHour: 0.1, mean: 5000, volatility: 5000 };
  const problem = switchingProblem({ process, price, slices: 3, chargeCostGrowth: 0.6, discountPerHour: 0.02 });
  const rule = solveRule(problem);
  const { mean, error } = simulatedValue(problem, rule.slices, {
    process,
    start: 5000,
    stepHours: 0.04,
    stepCount: 8000,
    paths: 800,
  });
  expect(error).toBeLessThan(0.025 * mean);
  expect(Math.abs(mean - rule.valueAt(5000))).toBeLessThan(3 * error);
});

test("differenced slopes and a solved equation give the same rule as exact ones", () => {
  const problem = switchingProblem({ slices: 2, price: { kind: "curve", points: MERIT_ORDER } });
  const { chargeCost, dischargeIncome, kinks } = problem.payoffs;
  const { drift, volatility, discountPerHour, range } = problem.fundamentals;
  const fundamentals = solveFundamentals({ drift, volatility, discountPerHour, range });
  const rule = solveRule({ fundamentals, payoffs: { chargeCost, dischargeIncome, kinks }, slices: 2 });
  const exact = solveRule(problem);
  expect(rule.valueAt(5000)).toBeCloseTo(exact.valueAt(5000), 5);
  expect(rule.slices[1].chargeBelow).toBeCloseTo(exact.slices[1].chargeBelow, 2);
});

test("kinks that are not listed cost little", () => {
  const { fundamentals, payoffs } = switchingProblem({ price: { kind: "curve", points: MERIT_ORDER } });
  const { chargeCost, dischargeIncome } = payoffs;
  expect(solveRule({ fundamentals, payoffs: { chargeCost, dischargeIncome } }).valueAt(5000) / 1129.17735).toBeCloseTo(
    1,
    2,
  );
});

test("a payoff may overflow where the process never goes", () => {
  const price = (x) => 25 * Math.exp(x / 10000);
  const rule = solveRule({ ...paper, payoffs: { chargeCost: price, dischargeIncome: (x) => 0.9 * price(x) } });
  expect(rule.residual).toBeLessThan(1e-10);
});

test("a jump in the price is refused, since cycling across it would pay without limit", () => {
  const price = (x) => (x < 1234 ? 10 : 50);
  const payoffs = { chargeCost: price, dischargeIncome: (x) => 0.9 * price(x) };
  expect(() => solveRule({ ...paper, payoffs })).toThrow(/continuous/);
});

test("the paper's thresholds earn less in one tank than its equations claim, and less than the optimum", () => {
  const problem = switchingProblem({ slices: 10 });
  const apart = { ...problem, coupling: "independent" };
  const { slices, valueAt } = solveRule(apart);
  expect(evaluateThresholds(apart, slices)(5000, 3)).toBeCloseTo(valueAt(5000, 3), 9);
  expect(evaluateThresholds(problem, slices)(5000)).toBeCloseTo(111.3899, 4);
  expect(evaluateThresholds(paper, [{ chargeBelow: null, dischargeAbove: 0 }])(5000, 1)).toBeCloseTo(22.5, 12);
});

test.each([
  [() => solveRule({ ...paper, fundamentals: undefined }), /fundamentals is missing/],
  [() => solveRule({ ...paper, payoffs: { chargeCost: () => 1 } }), /dischargeIncome must be a function/],
  [() => solveRule({ ...paper, payoffs: { ...paper.payoffs, chargeCost: Math.log } }), /chargeCost\(.*finite number/],
  [() => solveRule({ ...paper, slice: 3 }), /Did you mean "slices"/],
  [() => solveRule(paper).valueAt(0, 2), /level must be a whole number from 0 to 1/],
  [() => evaluateThresholds(paper, []), /an entry for each of the 1 slices/],
  [() => evaluateThresholds(paper, [{ chargeBelow: 5, dischargeAbove: 5 }]), /chargeBelow must be below/],
  [() => evaluateThresholds(paper, [{ chargeBelow: -4e4, dischargeAbove: -3e4 }]), /earns more than refilling/],
])("bad call %# is refused", (call, message) => {
  expect(call).toThrow(message);
});

test("payoffs cannot be completed with an argument missing", () => {
  expect(() => completePayoffs(paper.payoffs)).toThrow(/fundamentals is missing/);
  expect(() => completePayoffs(undefined, paper.fundamentals)).toThrow(/payoffs.chargeCost must be/);
});
