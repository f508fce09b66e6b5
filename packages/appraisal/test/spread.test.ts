import { syntheticMarket } from "@penstock/market-data";
import { expect, test } from "vitest";
import { appraiseRun } from "../src/index.js";
import { dailyRun, store } from "./runs.js";

/** In each of 90 years, each day's highest price less its lowest: what a small store earns. */
const { price } = syntheticMarket({ days: 365 * 90 });
const swings = Array.from({ length: 365 * 90 }, (_, day) => {
  const prices = price.subarray(24 * day, 24 * day + 24);
  return Math.max(...prices) - Math.min(...prices);
});
const runOf = (first, years) => dailyRun({ days: 365 * years, sell: (day) => 25 + swings[365 * first + day] });

test.each([1, 3])(
  "from %i years of a synthetic market, one other year in ten is below p90, and one above p10",
  (years) => {
    const profits = Array.from({ length: 90 }, (_, year) => runOf(year, 1).profit);
    let [below, above] = [0, 0];
    for (let first = 0; first < 90; first += years) {
      const { p90, p10 } = appraiseRun(store({}), runOf(first, years)).spread;
      const others = profits.toSpliced(first, years);
      below += others.filter((profit) => profit < p90).length / others.length / (90 / years);
      above += others.filter((profit) => profit > p10).length / others.length / (90 / years);
    }
    expect(Math.abs(below - 0.1)).toBeLessThan(0.05);
    expect(Math.abs(above - 0.1)).toBeLessThan(0.05);
  },
);

test("the seasons alone give no spread", () => {
  const sell = (day) => 125 + 90 * Math.cos((2 * Math.PI * day) / 365);
  const { spread } = appraiseRun(store({}), dailyRun({ sell }));
  expect(spread.p10 / spread.p90).toBeLessThan(1.01);
});

test("one spike cannot take p90 below zero, and the value at p90 is that of a store that earns it", () => {
  const run = dailyRun({ sell: (day) => (day === 40 ? 1e6 : 120) });
  const { spread, netPresentValueAtP90 } = appraiseRun(store({}), run);
  expect(spread.p90).toBeGreaterThan(0);
  const poor = appraiseRun(store({}), dailyRun({ sell: () => 25 + spread.p90 / 365 }));
  expect(netPresentValueAtP90).toBeCloseTo(poor.netPresentValue, 5);
});

test("a seed repeats its spread, and a store that loses money has one too", () => {
  const spreadOf = (seed) => appraiseRun(store({ seed }), dailyRun({ sell: (day) => (day * day) % 41 })).spread;
  const { p90, p50, p10 } = spreadOf(2);
  expect(p90 < p50 && p50 < p10 && p10 < 0).toBe(true);
  expect(spreadOf(2)).toEqual({ p90, p50, p10 });
  expect(spreadOf(3).p90).not.toBe(p90);
});

test("a second summer does not raise the spread, and is pointed out", () => {
  const sell = (day) => 125 + 90 * Math.sin((2 * Math.PI * day) / 365);
  const { annualProfit } = appraiseRun(store({}), dailyRun({ sell }));
  const { spread, warnings } = appraiseRun(store({}), dailyRun({ days: 548, sell }));
  expect(spread.p50 / annualProfit).toBeCloseTo(1, 2);
  expect(warnings.join()).toMatch(/some seasons more often.*whole years/);
});
