// A page only presents, so a program that imports the libraries gets the command's figures.
import { scheduleBattery } from "@penstock/arbitrage";
import { plantCycles, schedulePlant } from "@penstock/caes-scheduler";
import { settle, tradedEnergy } from "@penstock/market-data";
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
