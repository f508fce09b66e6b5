import { randomLcg } from "d3-random";
import { expect, test } from "vitest";
import { backtestBattery, fitClockPolicy, scheduleBattery } from "../../src/index.js";
import { marketOf, wave } from "../markets.js";

test.each([1, 2, 3])(
  "its pattern earns what the exact schedule earns per day on the mean day, repeated (seed %i)",
  (seed) => {
    const random = randomLcg(seed);
    const mean = Array.from({ length: 24 }, () => 100 * random());
    const store = { energyMWh: 2 * seed, wearCostPerMWh: 4 };
    const history = marketOf(2, (hours) => mean[hours % 24] + (hours < 24 ? 1 : -1) * (hours % 24));
    const { targetsMWh } = fitClockPolicy(store, history);
    const earned = targetsMWh.reduce((sum, level, t) => {
      const rise = level - targetsMWh.at(t - 1);
      return sum - (rise > 0 ? (rise * mean[t]) / 0.95 : rise * 0.95 * (mean[t] - 4));
    }, 0);
    const over = (days) =>
      scheduleBattery(
        store,
        marketOf(days, (hours) => mean[hours % 24]),
      ).profit;
    expect(earned).toBeCloseTo(over(11) - over(10), 4);
  },
);

test("it acts by the market's clock, whatever the price", () => {
  const history = { ...marketOf(3, wave), zone: "Asia/Tokyo" };
  const policy = fitClockPolicy({}, history);
  expect(policy.targetsMWh[9 + 8]).toBe(2);
  expect(policy.decide({ startMs: Date.UTC(2024, 5, 1, 4), hours: 1, price: 9999 }, 0)).toBe(-1);
  expect(policy.decide({ startMs: Date.UTC(2024, 5, 1, 16), hours: 1, price: -5 }, 2)).toBe(1);
});

test("a store that leaks faster than it can fill still gets a pattern", () => {
  const store = { energyMWh: 500, selfDischargePerHour: 0.03, policies: { clock: fitClockPolicy } };
  expect(backtestBattery(store, marketOf(30, wave)).policies.clock.capture).toBeGreaterThan(0.95);
});
