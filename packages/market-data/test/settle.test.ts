import fc from "fast-check";
import { expect, test } from "vitest";
import { settle, settleByMonth } from "../src/index.js";

test("sales, purchases and costs are kept apart", () => {
  const trades = { price: [-10, 20, 50], hours: [1, 0.5, 1], powerMW: [-1, -2, 0.9], operatingCost: [0, 0, 4.5] };
  expect(settle(trades)).toEqual({ revenue: 45, purchases: 10, operatingCost: 4.5, profit: 30.5 });
});

test("half a cent rounds away from zero, where floating point would round it down", () => {
  expect(settle({ price: [1.005], hours: [1], powerMW: [1] }).profit).toBe(1.01);
  expect(settle({ price: [0.06], hours: [1 / 12], powerMW: [-1] }).profit).toBe(-0.01);
});

test("a cent survives beside sums that cancel", () => {
  expect(settle({ price: [9e14, 0.01, 9e14], hours: [1, 1, 1], powerMW: [1, 1, -1] }).profit).toBe(0.01);
});

test("profit equals whole-number arithmetic, rounded once", () => {
  const step = fc.tuple(
    fc.integer({ min: -9999, max: 99999 }),
    fc.integer({ min: -20, max: 20 }),
    fc.constantFrom(5, 30, 60),
  );
  const agrees = (steps) => {
    const sum = steps.reduce((total, [cents, tenths, minutes]) => total + cents * tenths * minutes, 0);
    const { profit } = settle({
      price: steps.map(([cents]) => cents / 100),
      powerMW: steps.map(([, tenths]) => tenths / 10),
      hours: steps.map(([, , minutes]) => minutes / 60),
    });
    expect(profit).toBe((Math.sign(sum) * Math.floor((Math.abs(sum) + 300) / 600)) / 100 + 0);
  };
  fc.assert(fc.property(fc.array(step, { minLength: 1 }), agrees), { seed: 1, numRuns: 1000 });
});

test("months follow the market's clock", () => {
  const trades = {
    startMs: [22, 23].map((hour) => Date.UTC(2023, 11, 31, hour)),
    hours: [1, 1],
    price: [3, 4],
    powerMW: [1, 1],
  };
  const profits = (zone) => settleByMonth(trades, zone).map(({ month, profit }) => [month, profit]);
  expect(profits("UTC")).toEqual([["2023-12", 7]]);
  expect(profits("Europe/Berlin")).toEqual([
    ["2023-12", 3],
    ["2024-01", 4],
  ]);
});

test("uneven columns are refused", () => {
  expect(() => settle({ price: [1, 2], hours: [1, 1], powerMW: [1] })).toThrow(/powerMW has 1 steps/);
});
