import { randomLcg } from "d3-random";
import { expect, test } from "vitest";
import { Regression } from "../src/regression.js";

test("the solution meets the normal equations of the weighted, faded ridge problem", () => {
  const random = randomLcg(3);
  const draw = () => Float64Array.from({ length: 11 }, () => random() - 0.5);
  const samples = Array.from({ length: 42 }, () => ({ x: draw(), y: random(), weight: random() }));
  const prior = draw();
  const regression = new Regression(11);
  for (const { x, y, weight } of samples) regression.add(x, y, weight);
  const b = new Regression(11).include(regression.fade(0.25), 2).solve(prior, 0.3);
  const error = ({ x, y }) => x.reduce((sum, value, i) => sum + value * b[i], -y);
  const gradient = b.map((_, i) =>
    samples.reduce((sum, s) => sum + 0.5 * s.weight * error(s) * s.x[i], 0.3 * (b[i] - prior[i])),
  );
  expect(Math.hypot(...gradient)).toBeLessThan(1e-13);
});
