import { expect, test } from "vitest";
import { levenbergMarquardt } from "../../src/maps/fit/levenberg-marquardt.js";

// Each residual is given ten times, since two rows for two parameters could not be told from noise.
const rosenbrock = {
  rows: 20,
  residuals: ([x, y], jacobian) =>
    Array.from({ length: 20 }, (_, row) => {
      jacobian?.setRow(row, row % 2 ? [-20 * x, 10] : [-1, 0]);
      return row % 2 ? 10 * (y - x * x) : 1 - x;
    }),
};

test("it follows Rosenbrock's valley to the minimum", () => {
  const [x, y] = levenbergMarquardt(rosenbrock, [-1.2, 1], { steps: 200, residual: 1e-10 });
  expect(x).toBeCloseTo(1, 8);
  expect(y).toBeCloseTo(1, 8);
});

test("of many exact solutions it tends to the smallest", () => {
  const sum = {
    rows: 40,
    residuals: ([a, b], jacobian) =>
      Array.from({ length: 40 }, (_, row) => {
        jacobian?.setRow(row, [1, 1]);
        return a + b - 2 + (row % 2 ? 0.1 : -0.1);
      }),
  };
  const [a, b] = levenbergMarquardt(sum, [3, -2], { steps: 100, residual: 0 });
  expect(a).toBeCloseTo(1, 2);
  expect(b).toBeCloseTo(1, 2);
});

test("an aborted signal stops it", () => {
  const signal = AbortSignal.abort(new Error("stop"));
  expect(() => levenbergMarquardt(rosenbrock, [-1.2, 1], { steps: 9, residual: 0 }, { signal })).toThrow("stop");
});
