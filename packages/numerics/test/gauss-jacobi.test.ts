import { expect, test } from "vitest";
import { gaussJacobi, gaussLegendre } from "../src/index.js";

const apply = ({ nodes, weights }, f) => nodes.reduce((sum, x, i) => sum + weights[i] * f(x), 0);

test.each([1, 2, 3, 7, 64, 201])("Gauss–Legendre with %i points is exact up to its degree", (points) => {
  const degree = 2 * points - 1;
  expect(apply(gaussLegendre(points, 0, 1), (x) => x ** degree) * (degree + 1)).toBeCloseTo(1, 11);
});

test.each([
  [2, 3],
  [0.5, 0.5],
  [0.05, 4],
  [3000, 40],
])("Gauss–Jacobi gives the moments of Beta(%f, %f)", (a, b) => {
  const rule = gaussJacobi(12, b - 1, a - 1);
  for (let k = 0, moment = 1; k < 24; moment *= (a + k) / (a + b + k), k++) {
    expect(apply(rule, (x) => ((x + 1) / 2) ** k) / moment).toBeCloseTo(1, 11);
  }
});

test("a sharply peaked weight does not overflow", () => {
  expect(apply(gaussJacobi(400, 5000, 5000), (x) => x * x) * 10003).toBeCloseTo(1, 11);
});
