import { expect, test } from "vitest";
import { thresholdSlopes } from "../src/index.js";
import { atTemperature, direct, fundamentals, level, onCurve, paper } from "./examples.js";

/** Central differences of solves from cold. */
function differenced(solveAt, y, digits) {
  const [before, after] = [y - 1e-4, y + 1e-4].map(solveAt);
  const slope = (key) => expect.closeTo((after[key] - before[key]) / 2e-4, digits);
  return { chargeBelow: slope("chargeBelow"), dischargeAbove: slope("dischargeAbove") };
}

test("equations (13)–(14) give the slopes of the paper's first slice", () => {
  expect(thresholdSlopes({ ...paper, at: { level: 0 } })).toEqual({
    chargeBelow: expect.closeTo(-6791.62, 2),
    dischargeAbove: expect.closeTo(8188.29, 2),
    slopes: { level: { chargeBelow: expect.closeTo(-63560.1, 1), dischargeAbove: expect.closeTo(31978.2, 1) } },
  });
});

test("equations (19)–(20) hold for each of several factors, on payoffs that bend", () => {
  const price = (x) => 25 * Math.exp(x / 30000);
  const payoffs = { chargeCost: price, dischargeIncome: (x) => 0.9 * price(x) };
  const age = { charge: (y) => 1 + y * y, discharge: (y) => Math.exp(-y) };
  const { slopes } = thresholdSlopes({
    fundamentals,
    payoffs,
    separable: { level, age },
    at: { level: 0.05, age: 0.1 },
  });
  const solveAt = (z, y) => direct(payoffs, level.charge(z) * age.charge(y), age.discharge(y));
  expect(slopes.level).toEqual(differenced((z) => solveAt(z, 0.1), 0.05, 1));
  expect(slopes.age).toEqual(differenced((y) => solveAt(0.05, y), 0.1, 1));
});

test("a factor that scales both payoffs alike moves nothing", () => {
  const separable = { rate: { charge: (y) => y, discharge: (y) => y } };
  const { slopes } = thresholdSlopes({ ...paper, separable, at: { rate: 1.3 } });
  expect(slopes.rate).toEqual({ chargeBelow: expect.closeTo(0, 5), dischargeAbove: expect.closeTo(0, 5) });
});

test("temperature acts only through the ratio of the price's intercept to its slope", () => {
  const { slopes } = thresholdSlopes({ fundamentals, payoffs: atTemperature, at: { celsius: 10 } });
  const payoffsFor = (celsius) => {
    const cold = (20 - celsius) ** 2;
    const zero = (20000 + cold * (55 + 40000 / 1500)) / (1 + cold / 1500);
    return { chargeCost: (x) => x + zero, dischargeIncome: (x) => 0.9 * (x + zero) };
  };
  expect(slopes.celsius).toEqual(differenced((celsius) => direct(payoffsFor(celsius)), 10, 1));
  expect(slopes.celsius.chargeBelow).toBeGreaterThan(0);
});

test("a threshold on a kink stays there while the other moves", () => {
  const payoffs = onCurve([
    [-19000, 1],
    [6000, 26],
  ]);
  const { dischargeAbove, slopes } = thresholdSlopes({ ...paper, payoffs, at: { level: 0.1 } });
  expect(dischargeAbove).toBe(6000);
  expect(slopes.level).toEqual(differenced((z) => direct(payoffs, level.charge(z)), 0.1, 1));
  expect(slopes.level.dischargeAbove).toBe(0);
});

test("a rule without thresholds has no slopes", () => {
  const payoffs = { chargeCost: () => 20, dischargeIncome: () => 18 };
  const none = { chargeBelow: null, dischargeAbove: null };
  expect(thresholdSlopes({ ...paper, payoffs, at: { level: 0 } })).toEqual({ ...none, slopes: { level: none } });
});

test.each([
  [{}, /level has no value/],
  [{ level: 0, celsius: 5 }, /Nothing depends on the factor celsius/],
  [{ level: Number.NaN }, /only finite numbers/],
  [{ level: -1 }, /separable.level.charge\(-1\) must be a positive number/],
])("at %j is refused", (at, message) => {
  expect(() => thresholdSlopes({ ...paper, at })).toThrow(message);
});
