import fc from "fast-check";
import { expect, test } from "vitest";
import { fitPriceCurve } from "../src/index.js";

const x = Array.from({ length: 2000 }, (_, t) => (t * 617) % 2000);
const hours = x.map(() => 1);
const fit = (priceAt, options = {}) => fitPriceCurve(options, { hours, x, price: x.map(priceAt) });

test("the points of a line lie on it", () => {
  const { points, explained, warnings } = fit((demand) => 3 * demand - 100, { bins: 8 });
  expect(points).toHaveLength(8);
  for (const [demand, price] of points) expect(price).toBeCloseTo(3 * demand - 100, 8);
  expect(explained).toBeGreaterThan(0.999);
  expect(warnings).toEqual([]);
});

test("the curve rises whatever the prices do", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -500, max: 15000 }), { minLength: 20, maxLength: 20 }), (prices) => {
      const { points } = fit((demand) => prices[Math.floor(demand / 100)]);
      points.slice(1).forEach(([demand, price], i) => {
        expect(demand).toBeGreaterThan(points[i][0]);
        expect(price).toBeGreaterThanOrEqual(points[i][1]);
      });
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("steps count by their hours, and a falling price gives a flat curve at the mean", () => {
  const series = {
    x,
    hours: x.map((demand) => (demand < 1000 ? 3 : 1)),
    price: x.map((demand) => (demand < 1000 ? 80 : 40)),
  };
  expect(fitPriceCurve({}, series)).toEqual({
    points: [0, 1999].map((demand) => [demand, expect.closeTo(70, 10)]),
    explained: expect.closeTo(0, 10),
    warnings: [expect.stringMatching(/does not rise/)],
  });
});

test("a demand that takes few values gives a point for each", () => {
  const few = x.map((demand) => demand % 3);
  expect(fitPriceCurve({}, { hours, x: few, price: few }).points).toEqual([0, 1, 2].map((value) => [value, value]));
});

test("a weak fit gets a warning", () => {
  expect(fit((demand, t) => demand / 1000 + (t % 2) * 10).warnings).toEqual([
    expect.stringMatching(/only \d+% of the variance/),
  ]);
});

test("too little data is refused", () => {
  expect(() => fitPriceCurve({}, { hours: [1], x: [1], price: [1] })).toThrow(/at least 40 steps/);
  expect(() => fitPriceCurve({}, { hours, x: hours, price: x })).toThrow(/x is always 1/);
  expect(() => fitPriceCurve({}, { hours, x })).toThrow(/price must be a list/);
});
