import { InputError } from "@penstock/numerics";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatNumber } from "../src/index.js";

test.each([
  [21317.4961, undefined, "21,317"],
  [21317.4961, 2, "21,317.50"],
  [-1234567.891, 1, "-1,234,567.9"],
  [0.123456, undefined, "0.1235"],
  [0.1 + 0.2, undefined, "0.3"],
  [139.987, undefined, "140.0"],
  [140, undefined, "140"],
  [9999.7, undefined, "10,000"],
  [3.21e-9, undefined, "3.21e-9"],
  [-2e21, 2, "-2e21"],
  [-0, undefined, "0"],
  [-0.001, 2, "0.00"],
  [-Infinity, undefined, "-∞"],
  [NaN, 2, "–"],
  [null, undefined, "–"],
])("%s with %s digits reads %s", (value, digits, text) => {
  expect(formatNumber(value, digits)).toBe(text);
});

test("any number reads back to within half a percent", () => {
  fc.assert(
    fc.property(fc.double({ min: -1e308, max: 1e308, noNaN: true }), (value) => {
      const read = Number(formatNumber(value).replaceAll(",", ""));
      expect(Math.abs(read - value)).toBeLessThanOrEqual(0.005 * Math.abs(value));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("impossible digits are refused", () => {
  expect(() => formatNumber(1, -1)).toThrow(InputError);
});
