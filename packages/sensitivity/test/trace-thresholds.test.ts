import { exactFundamentals } from "@penstock/diffusion-fundamentals";
import { solveSwitching } from "@penstock/switching-control";
import fc from "fast-check";
import { expect, test } from "vitest";
import { controlSurface, marchThresholds, traceThresholds } from "../src/index.js";
import { atTemperature, direct, fundamentals, largestGap, level, levels, onCurve, paper } from "./examples.js";

const path = { ...paper, along: "level", values: levels };
const exact = solveSwitching({ coupling: "independent" }).slices;

test("continuation matches direct solves to 1e-6 MW, with two of them", () => {
  const traced = traceThresholds(path);
  expect(largestGap(traced, exact)).toBeLessThan(1e-6);
  expect(traced.directSolves).toBe(2);
});

test("marching has the paper's errors, and halves them with half the step", () => {
  const marched = marchThresholds(path);
  expect(largestGap(marched, exact, ["chargeBelow"])).toBeCloseTo(69.03, 1);
  expect(largestGap(marched, exact, ["dischargeAbove"])).toBeCloseTo(85.69, 1);
  const finer = marchThresholds({ ...path, values: Array.from({ length: 199 }, (_, i) => i / 200) });
  const everyOther = { dischargeAbove: finer.dischargeAbove.filter((_, i) => i % 2 === 0) };
  expect(largestGap(everyOther, exact, ["dischargeAbove"]) / 85.69).toBeCloseTo(0.5, 1);
});

test("values may come in any order, and repeat", () => {
  const order = [50, 50, 0, 99, 1, 2, 2, 98];
  const traced = traceThresholds({ ...path, values: order.map((i) => levels[i]) });
  expect(
    largestGap(
      traced,
      order.map((i) => exact[i]),
    ),
  ).toBeLessThan(1e-6);
});

test("it follows the optimum past the point where the price turns negative", () => {
  const values = Array.from({ length: 30 }, (_, i) => i / 15);
  const slices = values.map((z) => direct(paper.payoffs, level.charge(z)));
  expect(slices[29].dischargeRegions).toHaveLength(2);
  expect(largestGap(traceThresholds({ ...path, values }), slices)).toBeLessThan(1e-3);
});

test("it follows the optimum on any merit order, rising or falling through the levels", () => {
  const step = fc.tuple(fc.integer({ min: 500, max: 25000 }), fc.integer({ min: 0, max: 30 }));
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 5 }), fc.boolean(), (steps, isFalling) => {
      const points = [[-35000, 2]];
      for (const [width, rise] of steps) points.push([points.at(-1)[0] + width, points.at(-1)[1] + rise]);
      const payoffs = onCurve(points);
      const values = Array.from({ length: 12 }, (_, i) => (isFalling ? 11 - i : i) / 20);
      const slices = values.map((z) => direct(payoffs, level.charge(z)));
      expect(largestGap(traceThresholds({ ...path, payoffs, values }), slices)).toBeLessThan(1e-4);
    }),
    { seed: 1, numRuns: 20 },
  );
});

test("it works on a process that stays positive", () => {
  const process = exactFundamentals({
    process: { kind: "geometric", volatility: 0.2, driftPerHour: 0.01 },
    discountPerHour: 0.05,
  });
  const price = (x) => x ** 4 / (1 + x ** 4) + 0.02;
  const payoffs = { chargeCost: price, dischargeIncome: (x) => 0.9 * price(x) };
  const values = levels.slice(0, 10);
  const slices = values.map((z) => direct(payoffs, level.charge(z), 1, process));
  const traced = traceThresholds({ ...path, fundamentals: process, payoffs, values });
  expect(largestGap(traced, slices)).toBeLessThan(1e-8);
  expect(traced.directSolves).toBe(2);
});

test("a surface over three factors matches direct solves, row by row", () => {
  const age = { discharge: (years) => 1 - 0.01 * years };
  const over = { age: [0, 10], level: [0, 0.5], celsius: [5, 8, 11, 14, 17, 20] };
  const surface = controlSurface({ fundamentals, payoffs: atTemperature, separable: { level, age }, over });
  const rows = over.age.flatMap((y) => over.level.flatMap((z) => over.celsius.map((celsius) => [y, z, celsius])));
  expect(Object.values(surface.factors).map((column) => [...column])).toEqual(
    [0, 1, 2].map((k) => rows.map((row) => row[k])),
  );
  const slices = rows.map(([y, z, celsius]) => direct(atTemperature({ celsius }), level.charge(z), age.discharge(y)));
  expect(largestGap(surface, slices)).toBeLessThan(1e-6);
  expect(surface.directSolves).toBe(8);
});

test("bad paths and surfaces are refused", () => {
  expect(() => traceThresholds({ ...path, values: [] })).toThrow(/at least one value/);
  expect(() => controlSurface({ ...paper, over: {} })).toThrow(/at least one factor/);
  const long = new Float64Array(1000);
  expect(() => controlSurface({ ...paper, over: { level: long, other: long } })).toThrow(/At most 250000 points/);
  const warm = { fundamentals, payoffs: atTemperature, along: "celsius", values: [5, 6] };
  expect(() => marchThresholds(warm)).toThrow(/needs a separable factor/);
  expect(() => marchThresholds({ ...path, values: [5, 6] })).toThrow(/only waiting between them/);
  expect(() => traceThresholds(path, { signal: AbortSignal.abort(new Error("stop")) })).toThrow("stop");
});
