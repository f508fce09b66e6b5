// A page only presents, so a program that imports the libraries gets the command's figures.
import {
  batterySchema,
  earningsByMonth,
  optimiseBattery,
  scheduleBattery,
  settledPrice,
  totalEarnings,
} from "@penstock/arbitrage";
import { plantCycles, schedulePlant } from "@penstock/caes-scheduler";
import { cumulativeProfit, settle, tradedEnergy } from "@penstock/market-data";
import { expect, test } from "vitest";
import { hourlyFile, result } from "./ask.js";

const series = { price: [10, 20, 140, 130], hours: [1, 1, 1, 1] };
const prices = hourlyFile("prices.csv", { price: series.price });
const totalsOf = ({ steps }) => ({ ...settle({ ...series, ...steps }), ...tradedEnergy({ ...series, ...steps }) });

test("a battery's totals are the libraries'", async () => {
  const totals = totalsOf(scheduleBattery({}, series));
  expect(totals).toMatchObject({ boughtMWh: 2, soldMWh: expect.closeTo(2 * 0.95 ** 2, 12) });
  expect(await result("schedule", prices)).toMatchObject(totals);
});

test("a plant's totals and cycles are the libraries'", async () => {
  const plan = schedulePlant({}, series);
  const cycles = plantCycles({}, plan.steps);
  expect(await result("schedule", prices, "--scenario", "caes")).toMatchObject({ ...totalsOf(plan), cycles });
  const cavern = { minBar: 40, maxBar: 60, startBar: 50 };
  expect(plantCycles({ cavern }, { pressureBar: [45, 60, 40, 50] })).toBe(1.25);
});

test("a store that moves the price is settled at the library's", async () => {
  const battery = { priceImpactPerMW: 2 };
  const { steps } = scheduleBattery(battery, series);
  const price = settledPrice(battery, steps);
  expect(Array.from(price ?? [])).toEqual(series.price.map((market, t) => market - 2 * steps.powerMW[t]));
  expect(await result("schedule", prices, "--set", "priceImpactPerMW=2")).toMatchObject(
    settle({ ...series, ...steps, price }),
  );
});

test("cumulative profit starts at zero, and takes a step's own profit where it has one", () => {
  const trades = { price: [10, 50], hours: [1, 0.5], powerMW: [-1, 2], operatingCost: [0, 3] };
  expect([...cumulativeProfit(trades)]).toEqual([0, -10, 37]);
  expect([...cumulativeProfit({ ...trades, profit: [1, 2] })]).toEqual([0, 1, 3]);
});

test("the months' earnings add up to the plan's profit and its reserves' revenue", async () => {
  const market = { ...series, startMs: [22, 23, 24, 25].map((hour) => Date.UTC(2024, 0, 31, hour)) };
  const reserves = [{ name: "Up", direction: "up", price: 30 }] as const;
  const battery = batterySchema.parse({ startMWh: 1, reserves });
  const plan = await optimiseBattery(battery, market);
  const { profit, reserveRevenue } = totalEarnings(earningsByMonth(battery, market, plan));
  expect(reserveRevenue).toBeGreaterThan(0);
  expect([profit, reserveRevenue]).toEqual(
    [plan.profit, plan.reserves?.[0].revenue].map((sum) => expect.closeTo(sum, 2)),
  );
});
