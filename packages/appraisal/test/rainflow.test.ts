import fc from "fast-check";
import { expect, test } from "vitest";
import { rainflow } from "../src/index.js";

test("the standard's example gives its table", () => {
  const counts = rainflow([-2, 1, -3, 5, -1, 3, -4, 4, -2]).map(({ range, count }) => [range, count]);
  expect(counts.join(" ")).toBe("3,0.5 4,1.5 6,0.5 8,1 9,0.5");
});

test("ranges times counts sum to half the total variation, and rests and points on a slope change nothing", () => {
  const property = fc.property(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 60 }), (values) => {
    const variation = values.reduce((sum, value, t) => sum + Math.abs(value - (values[t - 1] ?? value)), 0);
    const cycles = rainflow(values);
    expect(cycles.reduce((sum, { range, count }) => sum + range * count, 0)).toBe(variation / 2);
    expect(rainflow(values.flatMap((value, t) => [(value + (values[t - 1] ?? value)) / 2, value, value]))).toEqual(
      cycles,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a missing series and a NaN are refused", () => {
  expect(() => rainflow(undefined)).toThrow(/values must be a list/);
  expect(() => rainflow([1, NaN])).toThrow(/values\[1\]/);
});
