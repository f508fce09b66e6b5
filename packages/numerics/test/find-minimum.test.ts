import fc from "fast-check";
import { expect, test } from "vitest";
import { findMinimum, InputError } from "../src/index.js";

test("a smooth minimum takes a few evaluations", () => {
  let calls = 0;
  const { x } = findMinimum((u) => ++calls && Math.exp(u) - 2 * u, -3, 4);
  expect(x).toBeCloseTo(Math.LN2, 7);
  expect(calls).toBeLessThan(22);
});

test("a minimum is found at a kink, and is exact in a corner", () => {
  fc.assert(
    fc.property(fc.integer({ min: -3000, max: 3000 }), fc.constantFrom(1, 2, 4), (thousandths, power) => {
      const centre = thousandths / 1000;
      const { x } = findMinimum((u) => Math.abs(u - centre) ** power, -1, 2);
      if (centre <= -1 || centre >= 2) expect(x).toBe(centre < 0 ? -1 : 2);
      else expect(Math.abs(x - centre)).toBeLessThan(1e-7);
    }),
    { seed: 1 },
  );
});

test("an interval may be a single point, but not reversed", () => {
  expect(findMinimum((x) => x, 3, 3)).toEqual({ x: 3, value: 3 });
  expect(() => findMinimum((x) => x, 3, 2)).toThrow(InputError);
});
