import fc from "fast-check";
import { expect, test } from "vitest";
import { traceThresholds } from "../src/index.js";
import { direct, fundamentals, largestGap, onCurve } from "./examples.js";

const pick = fc.constantFrom;

test("on flat, narrow and nearly lossless curves, a trace ignores the unit of money and a repeated value", () => {
  const step = fc.tuple(pick(300, 4000, 20000), pick(0, 0, 0.5, 30));
  const property = fc.property(
    pick(0, 2),
    fc.array(step, { minLength: 1, maxLength: 3 }),
    pick(0, 1e-6, 0.02, 3),
    (least, steps, stride) => {
      const points = [[-12000, least]];
      for (const [width, rise] of steps) points.push([points.at(-1)[0] + width, points.at(-1)[1] + rise]);
      const values = [0, 1, 2, 2, 3, 4, 5, 5, 6].map((i) => 0.91 + i * stride);
      const trace = (scale) =>
        traceThresholds({
          fundamentals,
          payoffs: onCurve(points.map(([x, price]) => [x, scale * price])),
          separable: { cost: { charge: (y) => y } },
          along: "cost",
          values,
        });
      const slices = values.map((y) => direct(onCurve(points), y));
      expect(largestGap(trace(1), slices)).toBeLessThan(1e-3);
      expect(largestGap(trace(1024), slices)).toBeLessThan(1e-3);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 6, endOnFailure: true });
});
