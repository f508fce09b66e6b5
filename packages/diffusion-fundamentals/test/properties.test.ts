import fc from "fast-check";
import { expect, test } from "vitest";
import { discountToLevel, estimateFundamentals, fitOrnsteinUhlenbeck, simulateDiffusion } from "../src/index.js";

const pick = fc.constantFrom;

/** Short series of mixed steps, read by a meter that may round coarsely or stick. */
const samples = fc
  .record({
    seed: fc.nat(99),
    count: pick(400, 2000),
    longStep: pick(1, 6),
    grain: pick(1e-9, 0.5),
    stuck: pick(0, 60),
  })
  .map(({ seed, count, longStep, grain, stuck }) => {
    const hours = Array.from({ length: count }, (_, t) => (t % 5 === 0 ? longStep : 1));
    const process = { speedPerHour: 0.1, mean: 0, volatility: 1 };
    const hourly = simulateDiffusion({ process, seed, stepCount: 2 * count }).x;
    const x = hours.map((_, t) => hourly[t + Math.ceil(t / 5) * (longStep - 1)]);
    return { hours, x: x.map((_, t) => grain * Math.round(x[Math.max(t, stuck)] / grain)) };
  });

test("what is learned ignores the units and a lone sample between gaps, and discounts more at a higher rate", () => {
  const property = fc.property(samples, pick("local-drift", "hitting-times"), (series, estimator) => {
    const discount = (data, { unit = 1, discountPerHour = 0.01 } = {}) =>
      discountToLevel(estimateFundamentals({ estimator, discountPerHour }, data), -unit, 2 * unit);
    const usual = discount(series);
    expect(discount({ ...series, x: series.x.map((x) => 1024 * x) }, { unit: 1024 })).toBeCloseTo(usual, 6);
    expect(discount({ ...series, hours: series.hours.map((h) => h / 4) }, { discountPerHour: 0.04 })).toBeCloseTo(
      usual,
      6,
    );
    expect(discount(series, { discountPerHour: 0.03 })).toBeLessThan(usual);

    let ms = 0;
    const startMs = series.hours.map((h) => {
      ms += h * 3.6e6;
      return ms - h * 3.6e6;
    });
    const lone = { hours: [...series.hours, 1], x: [...series.x, 0], startMs: [...startMs, 2 * ms] };
    const speedOf = (data) => fitOrnsteinUhlenbeck({ lagHours: 1 }, data).process.speedPerHour;
    expect(speedOf(lone)).toBeCloseTo(speedOf(series), 6);
  });
  fc.assert(property, { seed: 1, numRuns: 6, endOnFailure: true });
});
