import { InputError } from "@penstock/numerics";
import { expect, test } from "vitest";
import { logGamma } from "../src/index.js";
import { inverseGamma } from "./decimal-series.js";

test.each([1e-300, 1e-8, 0.1, 0.5, 0.999, 1, 1.4616, 2, 2.001, 3.3, 6.99, 7, 31.5, 900])(
  "ln Γ(%d) is good to 1e-14",
  (x) => {
    const want = -inverseGamma(x).ln().toNumber();
    expect(Math.abs(logGamma(x) - want)).toBeLessThan(1e-14 * Math.max(1, Math.abs(want)));
  },
);

test.each([0, -1.5, Number.NaN, Infinity])("%d is refused", (x) => {
  expect(() => logGamma(x)).toThrow(InputError);
});
