import { PenstockError } from "@penstock/numerics";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  estimateFundamentals,
  exactFundamentals,
  fitOrnsteinUhlenbeck,
  simulateDiffusion,
  solveFundamentals,
} from "../src/index.js";
import { keepSamples, paper, simulateByEuler, spaced, twoHumps, worstDiscountError } from "./processes.js";

const discountPerHour = 0.002;
const humps = simulateByEuler(twoHumps, 300_000, 0.42);
const truth = solveFundamentals({ ...twoHumps, discountPerHour, range: [-2, 2] });
const levels = [-1.2, -0.5, 0.5, 1.3];
const indices = Array.from(humps.x.keys());

test("an Ornstein–Uhlenbeck fit is far off on the two-humped process, so the tests below can tell", () => {
  const { process } = fitOrnsteinUhlenbeck({}, humps);
  expect(worstDiscountError(exactFundamentals({ process, discountPerHour }), truth, levels)).toBeGreaterThan(0.5);
});

describe.each(["local-drift", "hitting-times"])("%s", (estimator) => {
  const estimate = (series, rate = discountPerHour) =>
    estimateFundamentals({ estimator, discountPerHour: rate }, series);

  test("it learns a process that is not Ornstein–Uhlenbeck", () => {
    const learned = estimate(humps);
    expect(worstDiscountError(learned, truth, levels)).toBeLessThan(0.15);
    expect(learned.warnings).toEqual([]);
  });

  test("gaps that cut off most long passages cause no bias", () => {
    const series = keepSamples(
      humps,
      indices.filter((t) => t % 150 < 100),
      true,
    );
    expect(worstDiscountError(estimate(series), truth, levels)).toBeLessThan(0.15);
  });

  test.each([1e-9, 0.002, 5])("steps that overshoot by most of a deviation cause no bias at rate %d", (rate) => {
    const process = { speedPerHour: 0.1, mean: 0, volatility: Math.sqrt(0.2) };
    const hourly = simulateDiffusion({ process, stepCount: indices.length, seed: 2 });
    const series = keepSamples(
      hourly,
      indices.filter((t) => t < 60_000 || t % 4 === 0),
      false,
    );
    const exact = exactFundamentals({ process, discountPerHour: rate });
    expect(worstDiscountError(estimate(series, rate), exact, [-1.5, 0, 1.5])).toBeLessThan(0.08);
  });

  test("the units of the series do not matter", () => {
    const series = simulateByEuler(twoHumps, 20_000, 0.1);
    const scaled = estimate({ hours: series.hours, x: series.x.map((x) => 4e4 + 1e3 * x) });
    expect((1e3 * scaled.at(4.1e4).logPsiSlope) / estimate(series).at(1).logPsiSlope).toBeCloseTo(1, 3);
  });

  test("thin data and seldom visited levels are warned of", () => {
    const thin = estimate(simulateDiffusion({ process: paper, stepCount: 6000 }));
    expect(thin.warnings).toEqual([expect.stringMatching(/The data cover only/)]);
    const learned = estimate(simulateByEuler(twoHumps, 20_000, 0.1));
    expect(learned.warnIfSeldomVisited([-1, 1, Infinity])).toEqual([]);
    expect(learned.warnIfSeldomVisited([0, 9, 1])).toEqual([expect.stringMatching(/never reach the level 9,/)]);
  });

  test("spiky, stepped or short series give a clear error or a true pair of solutions", () => {
    const shapes = [
      (x) => x,
      (x) => Math.exp(3 * x),
      Math.round,
      (x) => Math.max(0, x - 0.5),
      (x, t) => (t % 97 === 0 ? 1e4 : x),
      (x, t) => x + t,
    ];
    fc.assert(
      fc.property(
        fc.constantFrom(...shapes),
        fc.integer({ min: 20, max: 3000 }),
        fc.constantFrom(1e-8, 1e-3, 10),
        (shape, count, rate) => {
          const series = { hours: humps.hours.slice(0, count), x: humps.x.slice(count, 2 * count).map(shape) };
          let learned;
          try {
            learned = estimate(series, rate);
          } catch (error) {
            expect(error).toBeInstanceOf(PenstockError);
            return;
          }
          const [low, high] = learned.range;
          for (const x of spaced(2 * low - high, 2 * high - low, 13)) {
            const { logPhi, logPsi, logPhiSlope, logPsiSlope } = learned.at(x);
            expect([Number.isFinite(logPhi + logPsi), logPhiSlope < 0, logPsiSlope > 0]).toEqual([true, true, true]);
          }
        },
      ),
      { seed: 1, numRuns: 25 },
    );
  });
});

test("local-drift recovers the drift and the volatility themselves", () => {
  const learned = estimateFundamentals({ discountPerHour }, humps);
  for (const x of levels) {
    expect(Math.abs(learned.drift(x) - twoHumps.drift(x))).toBeLessThan(0.008);
    expect(Math.abs(learned.volatility(x) / twoHumps.volatility(x) - 1)).toBeLessThan(0.08);
  }
});

test("visits are separate trips from the median", () => {
  const x = indices
    .slice(0, 4000)
    .map((t) => Math.sin((Math.PI * t) / 20) * (t < 120 ? 2 : 1) + 0.01 * Math.sin(t * t));
  const learned = estimateFundamentals({ discountPerHour }, { hours: x.map(() => 1), x });
  expect([0.9, -0.9, 1.5, 3].map(learned.visits)).toEqual([100, 100, 3, 0]);
});

test("hitting times refuse a series that crosses its range only once", () => {
  const x = indices.slice(0, 300).map((t) => t + Math.sin(t * t));
  expect(() =>
    estimateFundamentals({ estimator: "hitting-times", discountPerHour }, { hours: x.map(() => 1), x }),
  ).toThrow(/too little data for hitting times/);
});
