import { expect, test } from "vitest";
import { crossings } from "../src/exponential-polynomial.js";

test("all four roots of (t + 3)(t − 1)(e^t − 2)(e^t − 2.0001) are found, with their directions", () => {
  const terms = [4.0002, -4.0001, 1].map((factor) => [-3 * factor, 2 * factor, factor]);
  const roots = [-3, Math.log(2), Math.log(2.0001), 1];
  expect(crossings(terms, -1e9, 100)).toEqual(roots.map((t, i) => ({ at: expect.closeTo(t, 9), rising: i % 2 === 1 })));
});

test("a function that only touches zero, or is zero, has no crossing", () => {
  expect(crossings([[0, 0, 1]], -1, 1)).toEqual([]);
  expect(crossings([[0], [0, 0]], -1, 1)).toEqual([]);
});
