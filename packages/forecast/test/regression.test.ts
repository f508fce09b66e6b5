import { randomLcg } from "d3-random";
import { expect, test } from "vitest";
import { scalarKernel, simdKernel } from "../src/kernel.js";
import { Regression } from "../src/regression.js";

test("the solution meets the normal equations of the weighted, faded ridge problem", () => {
  const random = randomLcg(3);
  const draw = () => Float64Array.from({ length: 11 }, () => random() - 0.5);
  const samples = Array.from({ length: 42 }, () => ({ x: draw(), y: random(), weight: random() }));
  const prior = draw();
  const regression = new Regression(11);
  for (const { x, y, weight } of samples) regression.add(x, y, weight);
  const b = new Regression(11).include([[regression.fade(0.25), 1.5]]).solve(prior, 0.3, [[regression, 0.5]]);
  const error = ({ x, y }) => x.reduce((sum, value, i) => sum + value * b[i], -y);
  const gradient = b.map((_, i) =>
    samples.reduce((sum, s) => sum + 0.5 * s.weight * error(s) * s.x[i], 0.3 * (b[i] - prior[i])),
  );
  expect(Math.hypot(...gradient)).toBeLessThan(1e-13);
});

test("the SIMD kernel and its scalar twin give the same bits", () => {
  const numbers = Float64Array.from({ length: 200 }, randomLcg(4));
  const [simd, scalar] = [simdKernel(200), scalarKernel(200)].map(({ memory, combine }) => {
    memory.set(numbers);
    combine(3, 24, -0.7, 40, 25, 41, 25, 6);
    combine(100, 8, 1.3, 0, 0, 0, 0, 0);
    return memory.slice(0, 200);
  });
  expect(simd).toEqual(scalar);
  expect(simd.filter((value, i) => value !== numbers[i])).toHaveLength(32);
});
